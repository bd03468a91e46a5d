package org.hydraft.water.tests.town;

import static org.hydraft.water.tests.town.Towns.ZONE;
import static org.hydraft.water.tests.town.Towns.calculate;
import static org.hydraft.water.tests.town.Towns.finding;
import static org.hydraft.water.tests.town.Towns.findings;
import static org.hydraft.water.tests.town.Towns.only;
import static org.hydraft.water.tests.town.Towns.row;
import static org.hydraft.water.tests.town.Towns.stepValue;
import static org.hydraft.water.tests.town.Towns.value;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.testing.TestProduct;
import org.hydraft.water.model.demand.ConsumerResult;
import org.hydraft.water.model.demand.HourResult;
import org.hydraft.water.model.demand.ScheduleResult;
import org.hydraft.water.model.demand.StageResult;
import org.hydraft.water.model.demand.TownResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Daily and hourly demand and pump schedules. A tolerance is half the last digit that the worked example states. */
class DemandTest {
    private static final Calculation TEXTBOOK = TestProduct.calculate(Towns.textbook());
    private static final Calculation THESIS = TestProduct.calculate(Towns.thesis());

    @Test
    void residentsHaveThreeDesignDays() {
        ConsumerResult zone = row(TEXTBOOK, ConsumerResult.TABLE, "", "I");

        assertEquals(18_480, zone.averageM3pd(), 1e-6);
        assertEquals(20_328, zone.maxM3pd(), 1e-6);
        assertEquals(16_632, zone.minM3pd(), 1e-6);
    }

    @Test
    void anEnterpriseAddsItsWorkersToItsProcess() {
        assertEquals(3600, stepValue(THESIS, "meat", "Q_proc"), 1e-6);
        assertEquals(6.2, stepValue(THESIS, "meat", "Q_dom"), 1e-6);
        assertEquals(3.5, stepValue(THESIS, "meat", "Q_sh"), 1e-6);
        assertEquals(3609.7, row(THESIS, ConsumerResult.TABLE, "", "meat").averageM3pd(), 1e-6);
    }

    @Test
    void theTownSumsItsConsumers() {
        TownResult town = only(TEXTBOOK, TownResult.TABLE);

        assertEquals(70, row(TEXTBOOK, ConsumerResult.TABLE, "", "lawns").maxM3pd(), 1e-6);
        assertEquals(21_465, town.averageM3pd(), 1e-6);
        assertEquals(23_816.5, town.maxM3pd(), 1e-6);
        assertEquals(18_923.5, town.minM3pd(), 1e-6);
        assertEquals(7_795_775, town.annualM3(), 1e-3);
    }

    @ParameterizedTest(name = "{0} residents")
    @CsvSource({
        "10000, 1.3, 1.69, 1.7",
        "56000, 1.2, 1.373, 1.35",
        "10000, 1.25, 1.625, 1.6",
        "4000, 1.1, 1.65, 1.7",
        "40, 1.3, 5.85, 2.5"
    })
    void thePatternIsTheNearestToThePeakFactorAndTheLargerOnATie(
            int population, double alpha, double kHour, String pattern) {
        ConsumerResult zone = only(
                calculate("[water_zones]\nid,population,norm_lpd,alpha_max\nz," + population + ",200," + alpha),
                ConsumerResult.TABLE);

        assertEquals(kHour, value(zone.kHour()), 0.0005);
        assertEquals(pattern, zone.pattern());
    }

    @Test
    void aHamletIsWarnedThatNoPatternReachesItsPeak() {
        assertEquals(
                5.85,
                value(finding(calculate(ZONE.replace("5000", "40")), "water.pattern_too_flat")
                        .limit()),
                1e-9);
        assertEquals(List.of(), findings(calculate(ZONE), "water.pattern_too_flat"));
    }

    @Test
    void thePeakFactorMayComeFromTheMaximumDay() {
        Calculation town = calculate("[water_zones]\nid,population,norm_lpd,peak_category\nz,50000,200,1");

        assertEquals(1.18 + 20.1 / 100, value(only(town, ConsumerResult.TABLE).kHour()), 1e-9);
    }

    @Test
    void aPatternNameSurvivesASpreadsheet() {
        String zone = "[water_zones]\nid,population,norm_lpd,pattern\nz,5000,200,";

        assertEquals(
                calculate(zone + "2").results(HourResult.TABLE),
                calculate(zone + "2.0").results(HourResult.TABLE));
    }

    @Test
    void thePeakHourFollowsFromScaledPatterns() {
        assertEquals(1099.9, stepValue(TEXTBOOK, "I", "Q_h"), 0.05);
        assertEquals(1306.5, row(TEXTBOOK, HourResult.TABLE, "", "9").demandM3ph(), 0.05);
        assertEquals(9, only(TEXTBOOK, TownResult.TABLE).peakHour());
        assertEquals(362.9, only(TEXTBOOK, TownResult.TABLE).peakLps(), 0.05);
        assertEquals(1228.3, row(THESIS, HourResult.TABLE, "", "9").demandM3ph(), 0.05);
        assertEquals(341.19, only(THESIS, TownResult.TABLE).peakLps(), 0.005);
    }

    @Test
    void showersFallAfterTheShiftAndOnlyTheProcessGrowsInSummer() {
        Calculation town = calculate("""
                [water_enterprises]
                id,k_summer
                mill,1.5
                [water_shifts]
                id,enterprise,hours,output,norm_m3,cold_workers,shower_users,shower_l
                late,mill,16-24,8,10,320,100,50
                """);

        assertEquals(16, row(town, HourResult.TABLE, "", "23").demandM3ph(), 1e-9);
        assertEquals(5, row(town, HourResult.TABLE, "", "0").demandM3ph(), 1e-9);
        assertEquals(16, only(town, TownResult.TABLE).peakHour());
    }

    @Test
    void domesticWaterMayFollowTheShopPattern() {
        Calculation town = calculate("""
                [water_enterprises]
                id,shop_patterns
                mill,yes
                [water_shifts]
                id,enterprise,hours,output,norm_m3,cold_workers
                night,mill,22-6,0,0,400
                """);

        assertEquals(3.75, row(town, HourResult.TABLE, "", "3").demandM3ph(), 1e-9);
    }

    @Test
    void anEmptyNormComesFromTheHousingAndAGivenOneIsHeldToIt() {
        String zone = "[water_zones]\nid,population,housing,norm_lpd\nz,1000,no_baths,";

        assertEquals(150, only(calculate(zone), TownResult.TABLE).averageM3pd(), 1e-9);
        assertEquals(
                150, value(finding(calculate(zone + "300"), "water.norm_range").limit()));
    }

    @Test
    void anIndustryGivesTheSeasonsAndBoundsTheNorm() {
        Calculation town = calculate("""
                [water_enterprises]
                id,industry,k_winter
                plant,meat_plant,1
                [water_shifts]
                id,enterprise,hours,output,norm_m3
                day,plant,8-16,10,2
                """);

        assertEquals(new ConsumerResult("plant", 20, 28, 20, null, null), only(town, ConsumerResult.TABLE));
        assertEquals(20, value(finding(town, "water.norm_range").limit()));
    }

    @Test
    void oneOpenStageTakesTheRemainder() {
        StageResult day = row(TEXTBOOK, StageResult.TABLE, "", "day");

        assertEquals(4.76, day.supplyPct(), 1e-9);
        assertEquals(314.9, day.supplyLps(), 0.05);
        assertEquals(2.082, only(TEXTBOOK, ScheduleResult.TABLE).regulatingPct(), 0.0005);
        assertEquals(495.8, only(TEXTBOOK, ScheduleResult.TABLE).regulatingM3(), 0.05);
    }

    @Test
    void withoutATowerAScheduleIsOnlyEvaluated() {
        assertArrayEquals(
                new double[] {99.80, 248.06, 318.20},
                THESIS.results(StageResult.TABLE).stream()
                        .mapToDouble(StageResult::supplyLps)
                        .toArray(),
                0.0051);
        assertEquals(268.2, only(THESIS, ScheduleResult.TABLE).regulatingM3(), 0.05);
        assertNull(only(THESIS, TownResult.TABLE).schedule());
        THESIS.results(HourResult.TABLE).forEach(hour -> assertEquals(hour.demandM3ph(), hour.supplyM3ph()));
    }

    @Test
    void theScheduleOfLeastVolumeIsAdopted() {
        Calculation town = TestProduct.calculate(TestProduct.read("cases/water-tower-schedule/input"));

        assertEquals(3.737, row(town, ScheduleResult.TABLE, "", "uniform").regulatingPct(), 0.0005);
        assertEquals(1.781, row(town, ScheduleResult.TABLE, "", "two-stage").regulatingPct(), 0.0005);
        assertEquals("two-stage", only(town, TownResult.TABLE).schedule());
    }

    @Property(seed = "3", tries = 15)
    void aFoundScheduleSuppliesTheDayAndBeatsAUniformOne(@ForAll @IntRange(min = 100, max = 400_000) int population) {
        String tables = ZONE.replace("5000", Integer.toString(population)) + "[water_towers]\nid\ntower\n";
        Calculation found = calculate(tables);
        Calculation uniform = calculate(tables + "[water_pump_stages]\nid,hours\nall,0-24\n");

        assertEquals(
                population * 0.2,
                found.results(HourResult.TABLE).stream()
                        .mapToDouble(HourResult::supplyM3ph)
                        .sum(),
                1e-6);
        assertTrue(only(found, ScheduleResult.TABLE).regulatingM3()
                < only(uniform, ScheduleResult.TABLE).regulatingM3());
    }
}
