package org.hydraft.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.hydraft.core.Installation;
import org.hydraft.testing.TestProduct;
import org.hydraft.testing.TestProduct.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandLineTest {
    private static final Installation PRODUCT = TestProduct.with(Path.of("no-home"), ProbeSolvers.pluginXml());

    @TempDir
    Path folder;

    private Run run(String points, Object... options) throws IOException {
        Path input = Files.createDirectories(folder.resolve("in"));
        Files.writeString(input.resolve("terrain_points.csv"), "id,x_m,y_m,ground_m\n" + points);
        return TestProduct.hydraftIn(
                PRODUCT,
                Stream.concat(Stream.of("run", input, "--out", out(), "--only", "results"), Stream.of(options))
                        .toArray());
    }

    private Path out() {
        return folder.resolve("out");
    }

    private String written(String table) throws IOException {
        return Files.readString(out().resolve("results/" + table + ".csv"));
    }

    @Test
    void resultsHaveDecimalPointsInAnyLanguage() throws IOException {
        Run run = run("a,0,0,100.25", "--lang", "uk");
        assertEquals(0, run.status(), run.err());
        assertTrue(run.out().startsWith("Levelled a"), run.out());
        assertEquals("id,level_m\na,200.5\n", written("probe_doubled_results"));
    }

    @Test
    void aBrokenNormIsAFindingAndFailsOnlyAStrictRun() throws IOException {
        assertEquals(1, run("low,0,0,4", "--strict").status());
        assertFalse(Files.exists(out()));
        assertEquals(0, run("low,0,0,4").status());
        assertEquals(
                "id,severity,table,element,case,rule,value,limit,unit,clause,message\n1,error,terrain_points,low,,probe.low,4,10,m,,Too low.\n",
                written("findings"));
    }

    @Test
    void aRefusalListsEveryFaultByFileRowAndIdAndLeavesTheFolderAsItWas() throws IOException {
        run("a,0,0,1");
        Run run = run("a,0,0,high\nb,0,0,99999\nc,0,,1");
        assertEquals(2, run.status());
        assertLinesMatch(
                List.of(
                        ".*terrain_points.csv, row 2, id a, ground_m: .*high.*",
                        ".*row 3, id b, ground_m: .*Enter 9000 or less.",
                        ".*row 4, id c, y_m: .*",
                        ".*Faults: 3."),
                run.err().lines().toList());
        assertEquals("id,level_m\na,1\n", written("probe_results"));
    }

    @Test
    void noSolutionHasAStatusOfItsOwn() throws IOException {
        Run run = run("unsolvable,0,0,1");
        assertEquals(3, run.status());
        assertTrue(run.err().contains("row 2, id unsolvable: No way."), run.err());
    }

    @Test
    void aLaterRunRemovesOnlyTheFilesOfTheEarlierOne() throws IOException {
        run("a,0,0,1");
        Path mine = Files.writeString(out().resolve("results/mine.csv"), "kept");
        assertEquals(
                0,
                TestProduct.hydraft(
                                "run",
                                TestProduct.checkout().resolve("cases/water-town-9-rings/input"),
                                "--out",
                                out(),
                                "--only",
                                "results")
                        .status());
        assertFalse(Files.exists(out().resolve("results/probe_results.csv")));
        assertEquals("kept", Files.readString(mine));
    }

    @ParameterizedTest
    @CsvSource({
        "--only,drawings,drawings",
        "--set,project.nme=A,project.name",
        "--set,name,KEY=VALUE",
        "--lang,fr,fr",
        "--outt,x,--outt"
    })
    void badUsageIsNamed(String option, String value, String said) throws IOException {
        Run run = run("a,0,0,1", option, value);
        assertEquals(2, run.status());
        assertTrue(run.err().contains(said), run.err());
    }
}
