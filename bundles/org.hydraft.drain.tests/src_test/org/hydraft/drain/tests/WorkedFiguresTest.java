package org.hydraft.drain.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.core.results.Step;
import org.hydraft.core.schema.Projects;
import org.hydraft.drain.model.field.Aquifer;
import org.hydraft.drain.model.field.Chamber;
import org.hydraft.drain.model.field.Siphon;
import org.hydraft.drain.model.field.WellField;
import org.hydraft.drain.model.network.Collector;
import org.hydraft.drain.model.results.BorewellResult;
import org.hydraft.drain.model.results.BranchResult;
import org.hydraft.drain.model.results.CollectorResult;
import org.hydraft.drain.model.results.LineResult;
import org.hydraft.drain.model.results.OfferedPipe;
import org.hydraft.drain.model.results.PointResult;
import org.hydraft.drain.model.results.PumpingResult;
import org.hydraft.drain.model.results.SiphonPipeResult;
import org.hydraft.drain.siphons.flow.Polyethylene;
import org.hydraft.drain.siphons.input.FirstSizes;
import org.hydraft.model.project.Project;
import org.hydraft.testing.ReferenceCase;
import org.hydraft.testing.TestProduct;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The worked figures of <i>The Merla reservoir</i>, section 4, with its slips put right. Tolerances are half the last digit. */
class WorkedFiguresTest {
    private static final Calculation HELD = TestProduct.calculate(Merla.held());
    private static final WellField FIELD = HELD.result(WellField.KEY).orElseThrow();

    static List<ReferenceCase> cases() throws IOException {
        return ReferenceCase.matching("drain-*");
    }

    @ParameterizedTest
    @MethodSource("cases")
    void referenceCase(ReferenceCase reference, @TempDir Path out) {
        assertEquals(List.of(), reference.wrongAnswers(out));
    }

    @Test
    void staticLevelIsTheLowestGroundLessTheDepthToWater() {
        Project project = Merla.held();
        Projects.rows(project, Collector.class)
                .forEach(chamber -> chamber.setGroundM(chamber.getId().equals("C3") ? 75.0 : 76.0));
        Merla.settings(project).setStaticLevelM(null);
        Merla.settings(project).setWaterDepthM(0.9);
        Aquifer aquifer = TestProduct.calculate(project)
                .result(WellField.KEY)
                .orElseThrow()
                .aquifer();
        assertEquals(74.1, aquifer.staticLevelM(), 1e-9);
        assertEquals(24, aquifer.thicknessM(), 1e-9);
        assertEquals(68.1, aquifer.staticLevelM() - aquifer.allowedDrawdownM(), 1e-9);
    }

    @Test
    void filterAndCapacity() {
        assertEquals(13, FIELD.aquifer().filterLengthM(), 1e-9);
        assertEquals(190.1, Merla.step(HELD, "v_f"), 0.05);
        double capacityLps = Merla.row(HELD, BorewellResult.TABLE, "W1").capacityLps();
        assertEquals(1552.4, capacityLps * 86.4, 0.05);
        assertEquals(17.97, capacityLps, 0.005);
        assertEquals(capacityLps, Merla.step(HELD, "Q_max"), 1e-9);
        assertEquals(15.3, FirstSizes.of(HELD).flowLps(FIELD.aquifer(), FIELD.well(0)), 0.05);
    }

    @Test
    void layoutAndFirstFlows() {
        Calculation laid = TestProduct.calculate(TestProduct.project(Merla.AQUIFER + """
                drain.first_flow_lps,15.3
                drain.siphon_velocity_mps,2.5
                [drain_lines]
                id,course,spacing_m
                shore,0 0; 3900 0,100
                """));
        LineResult line = Merla.row(laid, LineResult.TABLE, "shore");
        assertEquals(List.of(40, 8, 4), List.of(line.wells(), line.branches(), line.chambers()));
        assertEquals(612, line.firstFlowLps(), 1e-9);
        OfferedPipe left = Merla.row(laid, OfferedPipe.TABLE, "P5");
        assertEquals(76.5, left.firstFlowLps(), 1e-9);
        assertEquals(
                153,
                left.firstFlowLps() + Merla.row(laid, OfferedPipe.TABLE, "P6").firstFlowLps(),
                1e-9);
        assertEquals(199.4, left.innerDiameterMm());
        WellField field = laid.result(WellField.KEY).orElseThrow();
        assertEquals(
                FIELD.chambers().stream().map(Chamber::at).toList(),
                field.chambers().stream().map(Chamber::at).toList());
        assertEquals(
                FIELD.wells().stream().map(well -> well.at() + well.pipe().to()).toList(),
                field.wells().stream().map(well -> well.at() + well.pipe().to()).toList());
    }

    @ParameterizedTest
    @CsvSource({
        "1, 13.01, 0.78, 1.14",
        "2, 14.70, 0.40, 0.98",
        "3, 14.91, 0.86, 1.47",
        "4, 17.67, 1.59, 1.96",
        "5, 24.12, 1.44, 2.45"
    })
    void firstBranch(int number, double flowLps, double lossM, double firstVelocityMps) {
        assertEquals(
                flowLps, Merla.row(HELD, BorewellResult.TABLE, "W" + number).flowLps(), 0.0051);
        assertEquals(
                lossM, Merla.row(HELD, SiphonPipeResult.TABLE, "P" + number).headlossM(), 0.005);
        assertEquals(
                firstVelocityMps,
                Polyethylene.velocityMps(FIELD.well(number - 1).pipe(), 15.3 * number),
                0.005);
    }

    /** The tables' A is the resistance of one metre at 1 m/s. Its rounded coefficient is good to 1 %. */
    @ParameterizedTest
    @CsvSource({"0, 45.91", "1, 5.069"})
    void theBoresAreThoseOfTheTabularResistances(int well, double tabularS2m6) {
        Siphon pipe = FIELD.well(well).pipe();
        double flowM3ps = Math.PI / 4 * Math.pow(pipe.boreMm() / 1000, 2);
        assertEquals(
                tabularS2m6,
                Polyethylene.loss(pipe).lossM(flowM3ps) / pipe.lengthM() / flowM3ps / flowM3ps,
                tabularS2m6 / 100);
    }

    @ParameterizedTest
    @CsvSource({"0, 4.13", "1, 4.61", "2, 4.78", "20, 4.78"})
    void sumOfLogarithms(int well, double sum) {
        assertEquals(
                sum,
                FIELD.wells().stream()
                                .mapToDouble(other -> FIELD.aquifer()
                                        .reach(other, FIELD.well(well).at()))
                                .sum()
                        / Math.log(10),
                0.005);
    }

    @Test
    void squaresAddUpAndDrawdownsDoNot() {
        Aquifer aquifer = FIELD.aquifer();
        double deficitM2 = FIELD.wells().stream()
                .mapToDouble(other ->
                        15.3 * aquifer.deficitM2PerLps(other, FIELD.well(20).at()))
                .sum();
        assertEquals(4.24, 74.1 - aquifer.levelM(deficitM2), 0.005);
    }

    @Test
    void heldLevel() {
        assertEquals(3.09, Merla.row(HELD, BorewellResult.TABLE, "W1").drawdownM(), 0.005);
        assertEquals(6.73, Merla.row(HELD, BorewellResult.TABLE, "W5").drawdownM(), 0.005);
        assertEquals(168.2, Merla.row(HELD, CollectorResult.TABLE, "C1").flowLps(), 0.05);
        assertEquals(2.7, Merla.row(HELD, SiphonPipeResult.TABLE, "P5").velocityMps(), 0.05);
        assertEquals(1.62, Merla.row(HELD, PointResult.TABLE, "between").drawdownM(), 0.0051);
        Step proof = HELD.steps().stream()
                .filter(step -> step.symbol().equals("s"))
                .findFirst()
                .orElseThrow();
        assertEquals(Merla.row(HELD, BorewellResult.TABLE, proof.element().id()).drawdownM(), proof.value(), 1e-6);
    }

    @Test
    void pumpedFlow() {
        Calculation pumped = TestProduct.calculate(TestProduct.read("cases/drain-merla-pumped/input"));
        assertEquals(66.93, Merla.row(pumped, CollectorResult.TABLE, "C1").levelM(), 0.005);
        assertEquals(21.8, Merla.row(pumped, BorewellResult.TABLE, "W6").flowLps(), 0.05);
    }

    @Test
    void siphon() {
        assertEquals(73.83, Merla.row(HELD, CollectorResult.TABLE, "C1").maxCrownM(), 1e-9);
        BranchResult branch = Merla.row(HELD, BranchResult.TABLE, "P5");
        assertEquals(73.83, Merla.row(HELD, BorewellResult.TABLE, "W1").levelM() + branch.heightM(), 1e-9);
        assertEquals(0.37, branch.velocityHeadM(), 0.005);
        assertTrue(Merla.flagged(HELD, "drain.velocity_head").contains("P5"));
        assertEquals(7.995, branch.vacuumM(), 0.005);
    }

    @Test
    void chamber() {
        CollectorResult levels = Merla.row(HELD, CollectorResult.TABLE, "C1");
        PumpingResult station = Merla.row(HELD, PumpingResult.TABLE, "C1");
        assertArrayEquals(
                new double[] {0.45, 64.53, 10.37, 2.25, 0.315, 0.63},
                new double[] {
                    station.suctionBellM(),
                    levels.floorM(),
                    levels.depthM(),
                    levels.minSideM(),
                    station.outletBellM(),
                    65.93 - station.outletM()
                },
                1e-9);
        assertEquals(2, station.workingPumps());
        assertNull(station.headM());
    }
}
