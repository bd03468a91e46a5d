package org.hydraft.tests.views;

import static org.hydraft.tests.views.Desk.cell;
import static org.hydraft.tests.views.Desk.columnOf;
import static org.hydraft.tests.views.Desk.texts;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.hydraft.core.catalogue.Catalogue;
import org.hydraft.core.schema.Projects;
import org.hydraft.core.schema.TableSchema;
import org.hydraft.core.table.TextTable;
import org.hydraft.core.text.Language;
import org.hydraft.core.text.Numbers;
import org.hydraft.core.text.Text;
import org.hydraft.testing.TestProduct;
import org.hydraft.ui.views.content.BadEntries;
import org.hydraft.ui.views.content.CaseComparison;
import org.hydraft.ui.views.content.CatalogueTable;
import org.hydraft.ui.views.content.Cell;
import org.hydraft.ui.views.content.TableModel;
import org.hydraft.ui.views.range.CellRange;
import org.hydraft.ui.views.range.ColumnFilter;
import org.hydraft.ui.views.range.RangeEdits;
import org.hydraft.water.model.network.WaterPipe;
import org.hydraft.water.model.pipes.Material;
import org.hydraft.water.model.pipes.PipeSize;
import org.hydraft.water.model.results.NodeResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InputTableTest {
    private final Desk desk = new Desk();

    private TableModel pipes() {
        return desk.table("water_pipes");
    }

    private void assertCell(String text, Cell.Look look, Cell cell) {
        assertEquals(List.of(text, look), List.of(cell.text(), cell.look()));
    }

    @Test
    void typingLocksAChosenValueAndClearingFreesIt() throws BadEntries {
        assertCell("400", Cell.Look.CHOSEN, cell(pipes(), 1, "length_m"));
        desk.type(pipes(), 1, "length_m", "400");
        desk.calculate();
        assertCell("400", Cell.Look.GIVEN, cell(pipes(), 1, "length_m"));
        desk.type(pipes(), 0, "length_m", "");
        desk.calculate();
        assertCell("300", Cell.Look.CHOSEN, cell(pipes(), 0, "length_m"));
    }

    @Test
    void resultsAndChoicesLookStaleUntilTheyAreCalculatedAgain() throws BadEntries {
        String before = cell(pipes(), 0, "velocity_mps").text();
        desk.type(pipes(), 0, "diameter_mm", "300");
        assertCell(before, Cell.Look.STALE, cell(pipes(), 0, "velocity_mps"));
        assertCell("400", Cell.Look.STALE, cell(pipes(), 1, "length_m"));
        desk.calculate();
        assertEquals(Cell.Look.RESULT, cell(pipes(), 0, "velocity_mps").look());
        assertNotEquals(before, cell(pipes(), 0, "velocity_mps").text());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        length_m     | -5    | too small
        length_m     | 1,250 | may mean 1.250 or 1250
        length_m     | NaN   | not a number
        lines        | 1.5   | not a whole number
        to           | Z     | There is no “Z” in “Water nodes”.
        material     | wood  | Steel, Cast iron
        id           | BC    | is taken
        id           | ''    | cannot be empty
        velocity_mps | 1     | calculated
        """)
    void refusesWithAReason(String column, String text, String reason) {
        BadEntries refusal = assertThrows(BadEntries.class, () -> desk.type(pipes(), 0, column, text));
        assertTrue(refusal.getMessage().contains(reason), refusal.getMessage());
    }

    @Test
    void speaksUkrainian() throws BadEntries {
        desk.language = Language.UK;
        desk.type(pipes(), 0, "length_m", "1,250");
        desk.type(pipes(), 0, "material", "чавун");
        assertEquals(1.25, cell(pipes(), 0, "length_m").number());
        assertEquals("1,25", cell(pipes(), 0, "length_m").text());
        assertEquals(
                "cast_iron",
                Projects.rows(desk.session.project(), WaterPipe.class).get(0).getMaterial());
    }

    @Test
    void offersTheSizesOfThePipesOwnMaterial() throws BadEntries {
        desk.type(pipes(), 0, "material", "plastic");
        int column = columnOf(pipes(), "diameter_mm");
        for (int row : new int[] {0, 2}) {
            List<String> sizes = PipeSize.CATALOGUE.builtIn().stream()
                    .filter(size -> size.series().equals(row == 0 ? seriesOf("plastic") : seriesOf("cast_iron")))
                    .map(size -> Numbers.exact(size.diameterMm()))
                    .toList();
            assertEquals(sizes, pipes().optionsAt(row, column).items());
        }
        assertEquals(
                List.of("A", "B", "C"),
                pipes().optionsAt(0, columnOf(pipes(), "to")).items());
    }

    private static String seriesOf(String material) {
        return Material.CATALOGUE.builtIn().stream()
                .filter(each -> each.material().equals(material))
                .findFirst()
                .orElseThrow()
                .series();
    }

    @Test
    void typingBelowTheLastRowAddsOneWhoseGapsAreMarked() throws BadEntries {
        desk.type(desk.table("water_zones"), 0, "norm_lpd", "200");
        TableModel zones = desk.table("water_zones");
        assertEquals(List.of("1"), texts(zones, "id"));
        assertEquals(Cell.Look.FAULTY, cell(zones, 0, "population").look());
        assertCell("1", Cell.Look.DEFAULT, cell(zones, 0, "k_day_max"));
    }

    @Test
    void aTableOfOneRowTakesNoSecond() throws BadEntries {
        desk.type(desk.table("water_towers"), 0, "node", "B");
        assertThrows(BadEntries.class, () -> desk.type(desk.table("water_towers"), 1, "node", "C"));
    }

    @Test
    void deletingANodeSaysWhatWentWithIt() throws BadEntries {
        String remark = desk.make(desk.table("water_nodes").remove(List.of(1)));
        assertEquals(List.of("CA"), texts(pipes(), "id"));
        assertTrue(remark.contains("Water pipes (2)"), remark);
    }

    @Test
    void fillsDownThroughTheShownRowsAlone() throws BadEntries {
        desk.arrangement.filter(pipes().headings().get(0), new ColumnFilter("A", Set.of()));
        int column = columnOf(pipes(), "diameter_mm");
        desk.make(RangeEdits.fillDown(pipes(), List.of(new CellRange(0, column, 2, column)), Language.EN));
        desk.arrangement.clear();
        assertEquals(List.of("200", "150", "200"), texts(pipes(), "diameter_mm"));
    }

    @Test
    void noTwoColumnsOfATableHaveOneTitle() {
        Desk village = new Desk(TestProduct.read("examples/village"));
        for (TableSchema table : village.session.schema().tables()) {
            for (Language language : Language.values()) {
                List<String> titles = village.table(table.name()).headings().stream()
                        .map(heading -> heading.title(language))
                        .toList();
                assertEquals(titles.stream().distinct().toList(), titles);
            }
        }
    }

    @Test
    void sumsEachSelectedNumberOnce() {
        int column = columnOf(pipes(), "length_m");
        Text totals = RangeEdits.totals(pipes(), List.of(new CellRange(0, column, 2, column), CellRange.of(1, column)));
        assertEquals("Sum 1210    Min 310    Max 500    Count 3", totals.in(Language.EN));
    }

    @Test
    void setsCasesSideBySideAndShowsNoSmallFlowAsNone() {
        TableModel heads = new CaseComparison(desk.state(), NodeResult.TABLE);
        List<String> demandsOfC = IntStream.range(0, heads.headings().size())
                .filter(column -> heads.headings().get(column).name().equals("demand_lps"))
                .mapToObj(column -> heads.headings().get(column).caseId() + " "
                        + heads.cell(2, column).text())
                .toList();
        assertEquals(List.of("A", "B", "C"), texts(heads, "id"));
        assertEquals(List.of("day 8.0", "night 0.04"), demandsOfC);
    }

    @Test
    void theFirstEditOfACatalogueCopiesItIntoTheProject() throws BadEntries {
        List<TextTable> before = desk.saved();
        desk.type(new CatalogueTable(desk.state(), PipeSize.CATALOGUE), 0, "inner_diameter_mm", "80,5");
        desk.calculate();
        List<PipeSize> used = desk.session.calculation().orElseThrow().catalogue(PipeSize.CATALOGUE);
        List<PipeSize> standard = PipeSize.CATALOGUE.builtIn();
        assertEquals(80.5, used.get(0).innerDiameterMm());
        assertEquals(standard.subList(1, standard.size()), used.subList(1, used.size()));
        desk.make(new CatalogueTable(desk.state(), PipeSize.CATALOGUE).restore());
        assertEquals(before, desk.saved());
    }

    @Test
    void overridingAnyCatalogueKeepsItsRows() {
        for (Catalogue<?> catalogue : desk.session.schema().catalogues()) {
            desk.make(new CatalogueTable(desk.state(), catalogue).override());
            assertEquals(
                    catalogue.builtIn(),
                    desk.session.installation().snapshot(desk.session.project()).catalogue(catalogue));
        }
    }
}
