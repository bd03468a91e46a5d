package org.hydraft.tests.views;

import static org.hydraft.tests.views.Desk.columnOf;
import static org.hydraft.tests.views.Desk.texts;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.hydraft.core.schema.TableSchema;
import org.hydraft.core.table.TextTable;
import org.hydraft.core.text.Language;
import org.hydraft.testing.TestProduct;
import org.hydraft.ui.views.content.BadEntries;
import org.hydraft.ui.views.content.InputTable;
import org.hydraft.ui.views.content.TableModel;
import org.hydraft.ui.views.range.ArrangedTable;
import org.hydraft.ui.views.range.CellRange;
import org.hydraft.ui.views.range.Paste;
import org.hydraft.ui.views.range.RangeEdits;
import org.junit.jupiter.api.Test;

class PasteTest {
    private final Desk desk = new Desk();

    private List<String> nodes(String column) {
        return texts(desk.table("water_nodes"), column);
    }

    private String refusal(String table, int row, String column, String clipboard) {
        List<TextTable> before = desk.saved();
        String message = assertThrows(BadEntries.class, () -> desk.paste(table, row, column, clipboard))
                .getMessage();
        assertEquals(before, desk.saved());
        return message;
    }

    @Test
    void addsRowsAsOneStepOfUndo() throws BadEntries {
        List<TextTable> before = desk.saved();
        desk.paste("water_nodes", 2, "x_m", "1\t2\r\n3\t4\r\n5\t6\r\n");
        assertEquals(List.of("A", "B", "C", "4", "5"), nodes("id"));
        assertEquals(List.of("0", "0", "2", "4", "6"), nodes("y_m"));
        desk.session.commands().undo();
        assertEquals(before, desk.saved());
    }

    @Test
    void oneClearDecimalCommaSettlesTheOthers() throws BadEntries {
        desk.paste("water_nodes", 0, "ground_m", "101,250\n99,5\n1\u00a0020,75\n");
        assertEquals(List.of("101.25", "99.5", "1020.75"), nodes("ground_m"));
    }

    @Test
    void aCommaThatMayPartThousandsIsNotGuessed() {
        assertTrue(refusal("water_pipes", 0, "length_m", "1,250\n400\n").contains("may mean"));
    }

    @Test
    void namesEachBadCellAndChangesNothing() {
        List<String> lines = refusal("water_nodes", 1, "x_m", "1\t2\n3\tfour\nfive\t6\n")
                .lines()
                .toList();
        assertLinesMatch(List.of("Row “C”, column “Y, m”: “four” .*", "New row 1, column “X, m”: “five” .*"), lines);
    }

    @Test
    void refusesABlockThatRunsOffTheTable() {
        assertTrue(
                refusal("water_demands", 0, "demand_lps", "1\t2\t3\t4\t5\t6\n").contains("6 columns wide"));
    }

    @Test
    void goesByHeadingsAndIdsEvenUnderAFilter() throws BadEntries {
        desk.arrangement.search("150");
        desk.paste("water_nodes", 0, "y_m", "Ground level, m\tid\n7\tC\n8\tD\n");
        desk.arrangement.clear();
        assertEquals(List.of("A", "B", "C", "D"), nodes("id"));
        assertEquals(List.of("100", "101", "7", "8"), nodes("ground_m"));
    }

    @Test
    void takesATitleEmptyRowsUkrainianHeadingsAndLookAlikeLetters() throws BadEntries {
        desk.paste("water_pipes", 0, "id", "Ділянки\t\t\n\t\t\n ID\tдовжина (м)\tМатеріал\n\t\t\nAB\t1 200,5\tЧaвун\n");
        assertEquals("1200.5", texts(desk.table("water_pipes"), "length_m").get(0));
        assertEquals("Cast iron", texts(desk.table("water_pipes"), "material").get(0));
    }

    @Test
    void refusesAHeadingInAnotherUnitAndAnIdThatComesTwice() {
        assertTrue(refusal("water_pipes", 0, "id", "id\tLength, km\nAB\t1\n").contains("“Length, km”"));
        assertTrue(
                refusal("water_pipes", 0, "id", "id\tlength_m\nAB\t1\nAB\t2\n").contains("“AB” is taken"));
    }

    @Test
    void swapsIdsAndTheReferencesFollow() throws BadEntries {
        desk.paste("water_nodes", 0, "id", "B\nA\n");
        assertEquals(List.of("B", "A", "C"), texts(desk.table("water_pipes"), "from"));
    }

    @Test
    void repeatsOneValueOverTheSelectionAndAddsNoRow() throws BadEntries {
        ArrangedTable table = desk.table("water_nodes");
        int column = columnOf(table, "ground_m");
        desk.make(new Paste(table, "55\n", Language.EN).into(List.of(new CellRange(1, column, 3, column))));
        assertEquals(List.of("100", "55", "55"), nodes("ground_m"));
    }

    @Test
    void saysHowManyChosenValuesItLocked() throws BadEntries {
        assertTrue(desk.paste("water_pipes", 0, "length_m", "1\n2\n3\n").contains("locked: 2"));
    }

    /** The window's own text goes through a spreadsheet that writes decimal commas. */
    @Test
    void readsBackItsOwnCopyWithCommasForPoints() throws BadEntries {
        desk.paste("water_nodes", 0, "ground_m", "100.125\n101.5\n");
        String copied = copyOf(desk, desk.session.schema().table("water_nodes").orElseThrow(), false);
        List<TextTable> before = desk.saved();
        desk.paste("water_nodes", 0, "ground_m", "1\n2\n");
        desk.paste("water_nodes", 0, "id", copied.replaceAll("(\\d)\\.(\\d)", "$1,$2"));
        assertEquals(before, desk.saved());
    }

    @Test
    void everyTableOfTheTownSurvivesASpreadsheetInEitherLanguage() throws BadEntries {
        Desk town = new Desk(TestProduct.read("examples/town"));
        for (Language language : Language.values()) {
            town.language = language;
            for (TableSchema schema : town.session.schema().tables()) {
                String copied = copyOf(town, schema, true);
                String inputs = copyOf(town, schema, false);
                if (town.table(schema.name()).rowCount() > 0) {
                    town.paste(schema.name(), 0, "id", copied);
                    town.calculate();
                    assertEquals(inputs, copyOf(town, schema, false));
                }
            }
        }
    }

    private static String copyOf(Desk desk, TableSchema schema, boolean withResults) {
        TableModel table = new InputTable(desk.state(), schema, withResults, false);
        return RangeEdits.copy(
                table,
                List.of(new CellRange(0, 0, table.rowCount(), table.headings().size() - 1)),
                true,
                desk.language);
    }
}
