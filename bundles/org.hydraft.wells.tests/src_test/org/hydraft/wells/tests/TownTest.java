package org.hydraft.wells.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.Function;
import org.hydraft.core.output.GeneratorContext;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.core.schema.Projects;
import org.hydraft.core.text.Language;
import org.hydraft.drawing.sheet.Sheet;
import org.hydraft.drawing.sheet.SheetSets;
import org.hydraft.model.project.Project;
import org.hydraft.testing.TestProduct;
import org.hydraft.water.model.results.PipeDesign;
import org.hydraft.wells.model.input.WellSettings;
import org.hydraft.wells.model.input.WellsPackage;
import org.hydraft.wells.model.layout.Layout;
import org.hydraft.wells.model.layout.Shutdown;
import org.hydraft.wells.model.layout.Stretch;
import org.hydraft.wells.model.results.SectionResult;
import org.hydraft.wells.model.results.WellResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whole networks with their wells placed. */
class TownTest {
    private static Calculation calculate(String path, boolean auto) {
        Project project = TestProduct.read(path);
        ((WellSettings) Projects.settingsToEdit(project, WellsPackage.Literals.WELL_SETTINGS)).setAuto(auto);
        return TestProduct.calculate(project);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "examples/town",
                "examples/village",
                "cases/water-economic-diameters/input",
                "cases/water-town-17-design/input",
                "cases/water-town-17-rings/input",
                "cases/water-town-9-demand/input",
                "cases/water-town-9-rings/input",
                "cases/water-zoning-main/input"
            })
    void keepsTheRulesAndLeavesTheWaterAlone(String path) {
        Calculation calculation = calculate(path, true);
        Calculation without = calculate(path, false);
        List<SectionResult> sections = calculation.results(SectionResult.TABLE);

        without.resultTables().stream()
                .filter(table -> table.name().startsWith("water_"))
                .forEach(table -> assertEquals(without.results(table), calculation.results(table)));
        assertTrue(sections.stream().allMatch(section -> section.hydrants() <= 5));
        assertEquals(
                calculation.results(WellResult.TABLE).stream()
                        .filter(WellResult::hydrant)
                        .count(),
                sections.stream().mapToInt(SectionResult::hydrants).sum());
        assertEquals(
                calculation.results(PipeDesign.TABLE).stream()
                        .mapToDouble(pipe -> pipe.lengthM() * pipe.lines())
                        .sum(),
                sections.stream().mapToDouble(SectionResult::lengthM).sum(),
                1e-6);
        assertEquals(
                List.of(),
                calculation.findings().stream()
                        .filter(finding -> finding.rule().startsWith("wells.")
                                && finding.breaksNorm()
                                && !finding.rule().equals("wells.companion_line"))
                        .map(finding -> finding.message().in(Language.EN))
                        .toList());
        Wells.assertSpecificationAddsUp(calculation);
        assertCutOffAgrees(Wells.of(calculation).layout(), sections);
    }

    /** The table counts by cut points, and the window searches the network anew. */
    private static void assertCutOffAgrees(Layout layout, List<SectionResult> sections) {
        List<Long> searched = layout.stretches().stream()
                .map(Stretch::section)
                .distinct()
                .sorted()
                .map(section -> Shutdown.of(layout, stretch -> stretch.section() == section).dry().stream()
                        .filter(stop -> stop.place().isNode())
                        .count())
                .toList();
        assertEquals(
                searched,
                sections.stream()
                        .filter(section -> section.lengthM() > 0)
                        .map(section -> (long) section.cutOffNodes())
                        .toList());
    }

    @Test
    void theTownHasItsSheetsItsProfileAndItsChapter() {
        Calculation town = calculate("examples/town", true);
        GeneratorContext context = TestProduct.generatorContext(town, Language.EN);
        List<Sheet> sheets = SheetSets.draw(context).get(0).sheets();
        Function<String, List<String>> textsOf = id -> sheets.stream()
                .filter(sheet -> sheet.id().startsWith(id))
                .flatMap(sheet -> sheet.drawing().texts().stream())
                .toList();
        List<String> names =
                town.results(WellResult.TABLE).stream().map(WellResult::id).toList();

        assertTrue(textsOf.apply("detailing").containsAll(names));
        assertTrue(textsOf.apply("wells-table").containsAll(names));
        assertEquals(
                Wells.of(town).types().size(),
                sheets.stream().filter(sheet -> sheet.id().matches("well-\\d+")).count());
        assertTrue(textsOf.apply("crossing-1").contains("47.00 foot of the rail"));
        assertTrue(textsOf.apply("profile-ring").stream()
                        .filter(text -> text.startsWith("ПГ-"))
                        .count()
                > 30);
        assertEquals(
                2,
                town.results(WellResult.TABLE).stream()
                        .filter(well -> well.devices().contains("relief_valve"))
                        .count());
    }
}
