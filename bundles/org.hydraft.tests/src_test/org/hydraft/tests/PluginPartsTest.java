package org.hydraft.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hydraft.core.table.Csv;
import org.hydraft.core.table.TextTable;
import org.hydraft.testing.TestProduct;
import org.hydraft.testing.TestProduct.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a plug-in can add, and what its failure costs. */
class PluginPartsTest {
    private static final String DIALS =
            plugin(part("core.models", "model", "DialReader", "") + part("core.solvers", "solver", "DialReader", ""));

    @TempDir
    Path folder;

    private static String part(String point, String element, String type, String attributes) {
        return "<extension point='org.hydraft.%s'><%s id='probe' class='%s$%s' %s/></extension>"
                .formatted(point, element, ProbePlugins.class.getName(), type, attributes);
    }

    private static String plugin(String parts) {
        return "<plugin>" + parts + "</plugin>";
    }

    /** 50 l/s through two lines of 1 km and 200 mm, aged by 1.2. */
    private Path onePipe(String law) throws IOException {
        Path input = Files.createDirectories(folder.resolve("input"));
        Files.writeString(input.resolve("water_nodes.csv"), "id,x_m,y_m,ground_m\nA,0,0,0\nB,1000,0,0\n");
        Files.writeString(
                input.resolve("water_pipes.csv"),
                "id,from,to,diameter_mm,inner_diameter_mm,material,law,lines,ageing_factor\nP,A,B,200,200,steel," + law
                        + ",2,1.2\n");
        Files.writeString(input.resolve("water_cases.csv"), "id\npeak\n");
        Files.writeString(input.resolve("water_demands.csv"), "id,case,node,demand_lps\n1,peak,A,-50\n2,peak,B,50\n");
        return input;
    }

    private Run run(Path input, List<String> options, String... plugins) {
        List<Object> words = new ArrayList<>(List.of("run", input, "--out", folder.resolve("out")));
        words.addAll(options);
        return TestProduct.hydraftIn(TestProduct.with(folder.resolve("home"), plugins), words.toArray());
    }

    private Run results(Path input, String... plugins) {
        return run(input, List.of("--only", "results"), plugins);
    }

    private String written(String table) throws IOException {
        return Files.readString(folder.resolve("out/results/" + table + ".csv"));
    }

    /** v = 0.79577 m/s, so h = 1.2 · 0.02 · 5000 · v² / 19.62 = 3.8731 m. */
    @Test
    void aPipeLosesHeadByTheLawOfAPlugin() throws IOException {
        Run run = results(onePipe("probe"), plugin(part("water.model.laws", "law", "ConstantFriction", "")));

        assertEquals(0, run.status(), run.err());
        TextTable pipes = Csv.read(folder.resolve("out/results/water_pipe_results.csv"));
        assertEquals(3.8731, Double.parseDouble(pipes.rows().get(0).cell(pipes.indexOf("headloss_m"))), 1e-4);
    }

    @Test
    void aLawWhosePluginIsMissingIsRefusedRatherThanReplaced() throws IOException {
        Run run = results(onePipe("probe"));

        assertEquals(2, run.status());
        assertTrue(run.err().contains("“probe” is unknown, or its plug-in is missing"), run.err());
    }

    @Test
    void aLawThatThrowsIsNamedRatherThanTheSolverThatCalledIt() throws IOException {
        results(onePipe("probe"), plugin(part("water.model.laws", "law", "Thrower", "")));

        assertTrue(written("findings").contains("of the plug-in test.plugin0 failed"), written("findings"));
    }

    @ParameterizedTest
    @CsvSource({
        "core.models, model, '', results",
        "core.generators, generator, part=\"results\", results",
        "drawing.sheets, sheets, set=\"water\", sheets",
        "documents.chapters, chapter, '', note"
    })
    void aPartThatThrowsCostsOnlyItselfAndIsNamed(String point, String element, String attributes, String output)
            throws IOException {
        Run run = run(
                onePipe("power"),
                List.of("--only", "results", "--only", output),
                plugin(part(point, element, "Thrower", attributes)));

        assertEquals(0, run.status(), run.err());
        assertTrue(run.out().contains(output), run.out());
        assertTrue(run.err().contains("test.plugin0"), run.err());
        assertTrue(written("findings").matches("(?s).*plugin.failed.*test.plugin0.*a bug.*"), written("findings"));
        assertTrue(written("water_pipe_results").contains("P,peak,50"));
        assertFalse(Files.exists(folder.resolve("out/half.txt")));
    }

    @ParameterizedTest
    @CsvSource({"Stammerer, a bug", "Usurper, a table named water_pipe_results"})
    void aSolverCannotSpoilTheOutputOfOthers(String type, String reason) throws IOException {
        String solver = part("core.solvers", "solver", type, "")
                .replace("/>", "><gives result='water_pipe_results'/></solver>");

        Run run = results(onePipe("power"), plugin(solver));

        assertEquals(0, run.status(), run.err());
        assertTrue(written("findings").matches("(?s).*test.plugin0.*" + reason + ".*"), written("findings"));
        assertTrue(written("water_pipe_results").contains("P,peak,50"));
    }

    @Test
    void aFormatThatThrowsIsNamed() throws IOException {
        Run run = results(
                Files.createFile(folder.resolve("town.probe")),
                plugin(part("core.formats", "format", "BrokenFormat", "fileExtension='probe'")));

        assertEquals(2, run.status());
        assertTrue(run.err().contains("test.plugin0"), run.err());
    }

    @Test
    void declaredSettingsHaveDefaultsValuesAndRanges() throws IOException {
        Path input = onePipe("power");

        assertTrue(results(input, DIALS).out().contains("Dials: 2.5 false"));
        Files.writeString(input.resolve("settings.csv"), "key,value\ndials.height_m,7\ndials.loud,yes\n");
        assertTrue(results(input, DIALS).out().contains("Dials: 7.0 true"));
        Run refused = run(input, List.of("--set", "dials.height_m=0"), DIALS);
        assertEquals(2, refused.status());
        assertFalse(refused.err().contains("failed"), refused.err());
    }

    @Test
    void theSecondPluginToTakeANameIsLeftOut() throws IOException {
        Run run = results(onePipe("power"), DIALS, plugin(part("core.models", "model", "DialReader", "order='900'")));

        assertTrue(run.out().contains("Dials: 2.5"), run.err());
        assertTrue(written("findings").matches("(?s).*test.plugin1.*dials.height_m.*"), written("findings"));
    }

    @Test
    void theDataOfAMissingPluginIsToldOfAndSurvivesSaving() throws IOException {
        Path input = onePipe("power");
        Files.writeString(input.resolve("settings.csv"), "key,value\ndials.height_m,7\n");
        Path with = folder.resolve("with.hydraft");
        Path without = folder.resolve("without.hydraft");
        TestProduct.hydraftIn(TestProduct.with(folder, DIALS), "convert", input, with);

        Run saved = TestProduct.hydraft("convert", with, without);

        assertTrue(saved.err().contains("“dials.height_m” is unknown, or its plug-in is missing"), saved.err());
        assertTrue(results(without, DIALS).out().contains("Dials: 7.0"));
    }
}
