package org.hydraft.water.tests.epanet;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hydraft.testing.ReferenceCase;
import org.hydraft.testing.TestProduct;
import org.hydraft.water.model.results.NodeResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The networks whose answers are EPANET's. */
class EpanetCasesTest {
    static List<ReferenceCase> solvable() throws IOException {
        return ReferenceCase.matching("epanet-*").stream()
                .filter(each -> Files.exists(each.folder().resolve("expected.csv")))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("solvable")
    void givesEpanetsAnswers(ReferenceCase reference, @TempDir Path out) {
        assertEquals(List.of(), reference.wrongAnswers(out));
    }

    @Test
    void refusesADuplicateIdByName(@TempDir Path out) throws IOException {
        TestProduct.Run run = TestProduct.hydraft(
                "run", ReferenceCase.matching("epanet-*duplicate-id").get(0).input(), "--out", out);
        assertEquals(2, run.status());
        assertTrue(run.err().contains("K-417"), run.err());
    }

    @ParameterizedTest
    @MethodSource("solvable")
    void givesTheSameAnswersAfterARoundTrip(ReferenceCase reference, @TempDir Path out) {
        assertEquals(
                0,
                TestProduct.hydraft("convert", reference.input(), out.resolve("a.hydraft"))
                        .status());
        assertEquals(
                0,
                TestProduct.hydraft("convert", out.resolve("a.hydraft"), out.resolve("b.inp"))
                        .status());
        List<NodeResult> before = TestProduct.calculate(
                        TestProduct.read(reference.input().toString()))
                .results(NodeResult.TABLE);
        List<NodeResult> after = TestProduct.calculate(
                        TestProduct.read(out.resolve("b.inp").toString()))
                .results(NodeResult.TABLE);
        assertEquals(before.size(), after.size());
        for (int row = 0; row < before.size(); row++) {
            assertTrue(
                    before.get(row)
                            .id()
                            .replace(' ', '_')
                            .startsWith(after.get(row).id()),
                    "At most cut short");
            assertEquals(before.get(row).freeHeadM(), after.get(row).freeHeadM(), 1e-5);
            assertEquals(before.get(row).demandLps(), after.get(row).demandLps(), 1e-4);
        }
    }

    @ParameterizedTest
    @MethodSource("solvable")
    void getsItsSheetsAndDocuments(ReferenceCase reference, @TempDir Path out) {
        TestProduct.Run run = TestProduct.hydraft("run", reference.input(), "--out", out);
        assertEquals(0, run.status(), run.err());
        assertTrue(Files.exists(out.resolve("note.docx")) && Files.exists(out.resolve("specification.xlsx")));
        assertTrue(Files.isDirectory(out.resolve("sheets")));
    }
}
