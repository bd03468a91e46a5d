package org.hydraft.water.tests.town;

import static org.hydraft.water.tests.town.Towns.finding;
import static org.hydraft.water.tests.town.Towns.only;
import static org.hydraft.water.tests.town.Towns.stepValue;
import static org.hydraft.water.tests.town.Towns.textbookWith;
import static org.hydraft.water.tests.town.Towns.value;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.core.results.Finding;
import org.hydraft.core.results.ResultTable;
import org.hydraft.core.results.Severity;
import org.hydraft.core.results.Step;
import org.hydraft.testing.TestProduct;
import org.hydraft.water.model.network.Reservoir;
import org.hydraft.water.model.network.Station;
import org.hydraft.water.model.network.Tower;
import org.hydraft.water.model.structures.PumpCurve;
import org.hydraft.water.model.structures.ReservoirResult;
import org.hydraft.water.model.structures.StationResult;
import org.hydraft.water.model.structures.SystemCurve;
import org.hydraft.water.model.structures.TowerResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tkachuk and Shadura, chapter 4, with its slips put right. A tolerance is about half the last digit stated. */
class StructuresTest {
    private static final Calculation TEXTBOOK = TestProduct.calculate(Towns.textbook());
    private static final String TOO_SMALL = "water.tank_too_small";

    @Test
    void theTowerHoldsTheScheduleAndTenMinutesOfFire() {
        TowerResult tower = only(TEXTBOOK, TowerResult.TABLE);

        assertEquals(322.3, tower.regulatingM3(), 0.05);
        assertEquals(238.7, tower.fireM3(), 0.05);
        assertEquals(561.0, tower.totalM3(), 0.05);
        assertEquals(List.of(2, 300.0, 8.0), List.of(tower.count(), tower.tankM3(), tower.diameterM()));
        assertEquals(2.37, tower.fireDepthM(), 0.005);
        assertEquals(3.21, stepValue(TEXTBOOK, "tower", "h_reg"), 0.005);
    }

    @Test
    void theTowerStandsAsHighAsThePeakRequires() {
        TowerResult tower = only(TEXTBOOK, TowerResult.TABLE);

        assertEquals(81.91, value(tower.minLevelM()), 0.006);
        assertEquals(85.91, value(tower.maxLevelM()), 0.006);
        assertEquals(25.64, value(tower.heightM()), 0.006);
        assertEquals(30, value(tower.shaftM()));
    }

    @Test
    void theBooksFireDepthIsTooSmall() {
        Finding depth = finding(textbookWith(Tower.class, tower -> tower.setFireDepthM(2.2)), TOO_SMALL);

        assertEquals(Severity.ERROR, depth.severity());
        assertEquals(2.37, value(depth.limit()), 0.005);
    }

    @Test
    void oneStandardTowerIsTooSmallButOneOfItsOwnDesignIsNot() {
        assertEquals(
                300,
                value(finding(
                                textbookWith(Tower.class, tower -> {
                                    tower.setCount(1);
                                    tower.setRegulatingDepthM(null);
                                }),
                                TOO_SMALL)
                        .value()));

        Calculation own = textbookWith(Tower.class, tower -> {
            tower.setCount(1);
            tower.setDiameterM(12.0);
        });
        assertEquals(List.of(), Towns.findings(own, TOO_SMALL));
        assertEquals(561.0, only(own, TowerResult.TABLE).tankM3(), 0.05);
    }

    @Test
    void waterDeeperThanTheTankIsReported() {
        assertEquals(
                7.2,
                value(finding(textbookWith(Tower.class, tower -> tower.setRegulatingDepthM(6.0)), "water.tank_too_low")
                        .limit()));
    }

    @Test
    void theReservoirsTakeWhatTheTowerSaves() {
        ReservoirResult tanks = only(TEXTBOOK, ReservoirResult.TABLE);

        assertEquals(2434.5, tanks.regulatingM3(), 0.05);
        assertEquals(1534.1, tanks.fireM3(), 0.05);
        assertEquals(238.2, tanks.ownNeedsM3(), 0.05);
        assertEquals(4206.8, tanks.totalM3(), 0.05);
        assertEquals(
                List.of(2500.0, 30.0, 18.0, 4.84),
                List.of(tanks.tankM3(), tanks.lengthM(), tanks.widthM(), tanks.depthM()));
        assertEquals(1.42, stepValue(TEXTBOOK, "reservoir", "h_fire"), 0.005);
        assertArrayEquals(
                new double[] {53.5, 48.66, 50.16},
                new double[] {tanks.maxLevelM(), tanks.bottomM(), tanks.minLevelM()},
                1e-9);
    }

    @Test
    void withoutATowerTheReservoirsRegulateAll() {
        ReservoirResult tanks = only(TestProduct.calculate(Towns.thesis()), ReservoirResult.TABLE);

        assertEquals(2618.7, tanks.regulatingM3(), 0.05);
        assertEquals(1549.1, tanks.fireM3(), 0.05);
        assertEquals(73.36, tanks.minLevelM(), 0.006);
    }

    @ParameterizedTest(name = "{0} m")
    @CsvSource({"1.2, 1.42", "3, 2672.7"})
    void aReservoirsFireDepthMustLeaveRoomForBothVolumes(double depthM, double limit) {
        assertEquals(
                limit,
                value(finding(textbookWith(Reservoir.class, row -> row.setFireDepthM(depthM)), TOO_SMALL)
                        .limit()),
                0.05);
    }

    @Test
    void aCityOutgrowsOneReservoir() {
        Calculation city = Towns.calculate(Towns.ZONE.replace("5000,200", "500000,400")
                + "[water_reservoirs]\nid,ground_m,count,own_needs\nr,50,1,0.1\n");

        assertEquals(19_625, value(finding(city, TOO_SMALL).value()));
        assertEquals(1, value(finding(city, "water.single_reservoir").value()));
    }

    @Test
    void thePumpsWorkBetweenPeakAndTransit() {
        StationResult station = only(TEXTBOOK, StationResult.TABLE);

        assertEquals(47.39, value(station.headM()), 0.006);
        assertEquals(49.21, value(station.fireHeadM()), 0.006);
        assertEquals(2.87, station.flowLps() / stepValue(TEXTBOOK, "station", "q_p"), 0.005);
        assertEquals(
                Arrays.asList(3, 5, 2), Arrays.asList(station.pumps(), station.firePumps(), station.standbyPumps()));
    }

    @Test
    void theConduitNeedsNoCrossConnection() {
        assertEquals(46.5, stepValue(TEXTBOOK, "station", "S_c"), 0.06);
        assertEquals(20.2, stepValue(TEXTBOOK, "station", "S_k"), 0.05);
        assertEquals(96, stepValue(TEXTBOOK, "station", "S_p"), 1e-9);
        assertEquals(0.825, value(only(TEXTBOOK, StationResult.TABLE).conduitSections()), 0.001);
        assertEquals(0, only(TEXTBOOK, StationResult.TABLE).crossConnections());
    }

    /** 0.81 · 3 · 46.5 / (0.19 · 162.7) = 3.66 sections. */
    @Test
    void aGreaterEmergencyShareNeedsCrossConnections() {
        assertEquals(
                3,
                only(textbookWith(Station.class, row -> row.setEmergencyShare(0.9)), StationResult.TABLE)
                        .crossConnections());
    }

    @Test
    void aConduitOfOneLineNeedsAReserve() {
        Calculation town = textbookWith(Station.class, row -> row.getConduit().setLines(1));

        assertEquals("conduit", finding(town, "water.single_conduit").element().id());
        assertEquals(0.7 * 23_816.5 * 12 / 24, stepValue(town, "station", "W_em"), 1e-6);
    }

    @Test
    void aPumpThatCannotReachTheHeadIsNotCounted() {
        Calculation town = textbookWith(Station.class, row -> row.setShutoffHeadM(48.0));

        assertEquals("fire", finding(town, "water.pump_too_weak").caseId());
        assertNull(only(town, StationResult.TABLE).firePumps());
        assertNull(only(town, StationResult.TABLE).standbyPumps());
    }

    @Test
    void anUnconfirmedRowIsNamed() {
        Calculation town = textbookWith(Station.class, row -> row.setCategory(2));

        assertEquals(1, only(town, StationResult.TABLE).standbyPumps());
        assertEquals("station", finding(town, "water.unconfirmed_row").element().id());
    }

    @Test
    void theOperatingPointLiesOnBothCurves() {
        PumpCurve pump = PumpCurve.of(TEXTBOOK.rows(Station.class).get(0)).orElseThrow();

        assertEquals(3, TEXTBOOK.results(SystemCurve.TABLE).size());
        for (SystemCurve system : TEXTBOOK.results(SystemCurve.TABLE)) {
            assertEquals(system.headM(), system.headAtM(system.flowLps()), 1e-9);
            assertEquals(
                    value(system.operatingHeadM()),
                    pump.headM(value(system.operatingFlowLps()), (int) value(system.pumps())),
                    1e-9);
        }
    }

    @Test
    void everyStepThatNamesAColumnAgreesWithItsTable() {
        List<Step> steps = TEXTBOOK.steps().stream()
                .filter(step ->
                        !step.column().isEmpty() && step.topic().matches("water.(tower|reservoir|station|conduit)"))
                .toList();

        assertTrue(steps.size() > 25);
        for (Step step : steps) {
            ResultTable<?> table = Stream.of(TowerResult.TABLE, ReservoirResult.TABLE, StationResult.TABLE)
                    .filter(each -> each.about().equals(step.element().table()))
                    .findFirst()
                    .orElseThrow();
            assertEquals(
                    step.value(),
                    value((Number) table.column(step.column()).orElseThrow().value(only(TEXTBOOK, table))),
                    step.column());
        }
    }

    @Test
    void theExamplesSummaryIsTheFirstPageOfADesign(@TempDir Path out) {
        String summary = TestProduct.hydraft(
                        "run", TestProduct.checkout().resolve("examples/town"), "--out", out, "--only", "results")
                .out();

        for (String figure : List.of(
                "23817 m³",
                "362.9 l/s",
                "70.0 l/s",
                "node 5",
                "25.64 m",
                "2 × 300",
                "2 × 2500",
                "314.9 l/s at 47.39 m")) {
            assertTrue(summary.contains(figure), figure + " is not in " + summary);
        }
    }

    @Test
    void aSourceAboveTheNetworkNeedsNoPumps() {
        String town = Towns.ZONE + Towns.RINGS + Towns.STATION + "[water_reservoirs]\nid,ground_m\nr,";

        assertEquals(
                "main",
                finding(Towns.calculate(town + "160\n"), "water.pumps_needless").caseId());
        assertEquals(List.of(), Towns.findings(Towns.calculate(town + "99\n"), "water.pumps_needless"));
    }

    @Test
    void aGivenDemandThatTheTanksLeaveOutIsReported() {
        String town = Towns.ZONE + Towns.RINGS + Towns.STATION + "[water_demands]\nid,node,demand_lps\nfarm,e,4\n";
        String reservoir = "[water_reservoirs]\nid,ground_m\nr,99\n";

        assertEquals(
                1,
                Towns.findings(Towns.calculate(town + reservoir), "water.demand_not_stored")
                        .size());
        assertEquals(List.of(), Towns.findings(Towns.calculate(town), "water.demand_not_stored"));
    }
}
