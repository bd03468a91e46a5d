package org.hydraft.sewer.tests;

import static org.hydraft.sewer.tests.Sewers.assertSays;
import static org.hydraft.sewer.tests.Sewers.design;
import static org.hydraft.sewer.tests.Sewers.line;
import static org.hydraft.sewer.tests.Sewers.reach;
import static org.hydraft.sewer.tests.Sewers.refusal;
import static org.hydraft.sewer.tests.Sewers.row;
import static org.hydraft.sewer.tests.Sewers.rules;
import static org.hydraft.sewer.tests.Sewers.settings;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.sewer.model.results.DropResult;
import org.hydraft.sewer.model.results.ManholeResult;
import org.hydraft.sewer.model.results.SewerSummary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LocksTest {
    private static final String LOCKS = "mean_flow_lps,diameter_mm,slope,invert_start_m,invert_end_m";

    private static String middle(String cells) {
        return line(LOCKS, "1,,,,", cells, "1,,,,");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1,150,,, | diameter",
                "1,,0.001,, | slope",
                "900,200,,, | filling",
                "5,,0.0051,97,96 | fall",
                "1,,,99, | min_depth",
                "1,,,,90 | max_depth",
                "1,,,97,97.2 | slope",
                "1,,0.08,, | max_depth",
                "0,1500,,, | min_velocity",
                "900,,0.05,, | max_velocity",
                "60,200,,97,96 | filling"
            })
    void locksThatCannotBeMetNameTheReachAndTheRule(String cells, String rule) {
        assertSays(refusal(middle(cells)), "Reach BC", "rule " + rule + ":");
    }

    @ParameterizedTest
    @CsvSource({"97.498,0", "97.497,1"})
    void aStepWithinTheRoundingOfLevelsIsNoDrop(String invertM, int drops) {
        Calculation calculation = design(line(LOCKS, "1,,,,98", "1,,," + invertM + ",", "1,,,,"));

        assertEquals(drops, row(calculation, SewerSummary.TABLE, "network").drops());
        assertEquals(drops, calculation.results(DropResult.TABLE).size());
    }

    @Test
    void theRestIsChosenRoundASlope() {
        Calculation calculation = design(middle("1,,0.012,,"));

        assertEquals(0.012, reach(calculation, "BC").slope());
        assertEquals(96.8, reach(calculation, "CD").invertStartM(), 1e-9);
    }

    @Test
    void anOutfallAboveTheFlowTakesALift() {
        String tables = line().replace("ground_m\n", "ground_m,outfall_invert_m\n")
                .replace("D,300,0,99.4", "D,300,0,99.4,97.5");
        Calculation calculation = design(tables);

        assertEquals(97.5, reach(calculation, "CD").invertEndM());
        assertEquals(0.6, row(calculation, ManholeResult.TABLE, "C").liftM(), 1e-9);
        assertSays(refusal(tables + settings("lift_stations,no")), "Reach CD", "rule joint");
    }

    @Test
    void anExistingPipeIsLaidWithItsFindings() {
        Calculation calculation = design(line(LOCKS, "20,400,0.004,,", "1,150,0.002,,", "1,400,0.07,,"));

        assertEquals("diameter slope filling", reach(calculation, "BC").status());
        assertEquals(0, row(calculation, SewerSummary.TABLE, "network").liftStations());
        assertTrue(rules(calculation)
                .containsAll(List.of("sewer.diameter", "sewer.slope", "sewer.filling", "sewer.max_depth")));
        assertTrue(rules(design(middle("1,200,0.005,99,"))).contains("sewer.min_depth"));
    }

    @Test
    void pipesUpstreamOfAnExistingOneAreNoLarger() {
        assertEquals(
                200,
                reach(design(line(LOCKS, "12,,,,", "0,200,0.03,,", "0,,,,")), "AB")
                        .diameterMm());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"BD,B,D | fork: reaches BC and BD", "DB,D,B | loop: reaches BC, CD, DB"})
    void aNetworkThatIsNoTreeIsRefused(String row, String words) {
        assertSays(refusal(line() + row + ",0\n"), words);
    }

    @Test
    void aManholeWithNoWayOutIsRefused() {
        assertSays(
                refusal(line().replace("[sewer_pipes]", "E,9,9,100\n[sewer_pipes]")),
                "Manhole E has no way to an outfall");
        assertSays(
                refusal(line().replace("ground_m\n", "ground_m,outfall\n")
                        .replace("99.4", "99.4,yes")
                        .replace("BC,B,C,1\n", "")),
                "id AB",
                "manhole B, which has no way to an outfall");
    }

    @Test
    void anUnsoundCatalogueIsRefused() {
        assertSays(refusal(line() + Sewers.PRICES + "500,-1,,,,,,\n"), "sewer_prices", "negative");
    }
}
