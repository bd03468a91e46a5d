package org.hydraft.drain.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.core.schema.Projects;
import org.hydraft.drain.model.network.SiphonPipe;
import org.hydraft.drain.model.results.BorewellResult;
import org.hydraft.drain.model.results.HandResult;
import org.hydraft.drain.model.results.HandRound;
import org.hydraft.model.project.Project;
import org.hydraft.testing.TestProduct;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tables 26 and 27 of <i>The Merla reservoir</i>, from its own first flow and its own resistances, A · K1 · length. */
class HandMethodTest {
    private static final Calculation SOURCE = withTheSourcesResistances();

    private static Calculation withTheSourcesResistances() {
        Project project = Merla.held();
        Merla.settings(project).setFirstFlowLps(15.3);
        double[] resistances = {
            45.91 * 1.06 * 100, 5.069 * 1.06 * 100, 5.069 * 0.97 * 100, 5.069 * 0.908 * 100, 5.069 * 0.86 * 50
        };
        List<SiphonPipe> pipes = Projects.rows(project, SiphonPipe.class);
        for (int i = 0; i < 10; i++) {
            pipes.get(i).setResistanceS2m5(resistances[Math.min(i, 9 - i)]);
        }
        return TestProduct.calculate(project);
    }

    private static double[] numbers(String text) {
        return Stream.of(text.split(" ")).mapToDouble(Double::parseDouble).toArray();
    }

    @ParameterizedTest(name = "{0}, round {1}")
    @CsvSource({
        "P5, 1, 7.64, 15.3 15.3 15.3 15.3 15.3, 3.54 3.93 4.07 4.07 4.07, 13.01 13.84 14.39 16.69 25.60",
        "P5, 2, 7.78, 14.15 14.57 14.85 16.00 20.45, 3.26 3.73 3.94 4.27 5.54, 12.98 13.97 14.61 17.24 25.89",
        "P5, 5, 8.01, 13.06 14.15 14.84 17.52 23.64, 2.99 3.62 3.94 4.70 6.49, 12.78 14.13 14.95 17.99 23.72",
        "P6, 1, 7.78, 15.3 15.3 15.3 15.3 15.3, 4.07 4.07 4.07 4.07 4.07, 26.08 17.01 14.66 13.82 12.36",
        "P6, 2, 7.91, 20.69 16.15 14.98 14.56 13.83, 5.61 4.31 3.98 3.86 3.66, 26.45 17.59 14.92 13.97 12.35",
        "P6, 6, 8.17, 24.10 18.14 15.26 14.17 12.28, 6.63 4.88 4.06 3.75 3.23, 24.17 18.46 15.40 14.18 12.03"
    })
    void printedRound(String branch, int round, double headM, String flowsLps, String drawdownsM, String newFlowsLps) {
        List<HandRound> rows = SOURCE.results(HandRound.TABLE).stream()
                .filter(row -> row.branch().equals(branch) && row.round() == round)
                .toList();
        assertEquals(headM, rows.get(0).workingHeadM(), 0.01);
        assertArrayEquals(
                numbers(flowsLps), rows.stream().mapToDouble(HandRound::flowLps).toArray(), 0.015);
        assertArrayEquals(
                numbers(drawdownsM),
                rows.stream().mapToDouble(HandRound::drawdownM).toArray(),
                0.01);
        assertArrayEquals(
                numbers(newFlowsLps),
                rows.stream().mapToDouble(HandRound::newFlowLps).toArray(),
                0.015);
    }

    @ParameterizedTest
    @CsvSource({"P5, 5, 66.09", "P6, 6, 65.93"})
    void twoBranchesGiveOneChamberTwoLevels(String branch, int rounds, double levelM) {
        HandResult result = Merla.row(SOURCE, HandResult.TABLE, branch);
        assertEquals(rounds, result.rounds());
        assertTrue(result.converged());
        assertEquals(levelM, result.levelM(), 0.01);
    }

    @Test
    void aFirstFlowThatTheAquiferCannotGiveCostsOnlyTheRounds() {
        Project project = Merla.line(10, "level_m,69");
        Merla.settings(project).setFirstFlowLps(500.0);
        Calculation calculation = TestProduct.calculate(project);
        assertEquals(List.of("P4"), Merla.flagged(calculation, "drain.hand_unsettled"));
        assertEquals(10, calculation.results(BorewellResult.TABLE).size());
    }
}
