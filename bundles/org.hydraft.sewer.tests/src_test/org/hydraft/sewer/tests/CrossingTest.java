package org.hydraft.sewer.tests;

import static org.hydraft.sewer.tests.Sewers.assertSays;
import static org.hydraft.sewer.tests.Sewers.design;
import static org.hydraft.sewer.tests.Sewers.line;
import static org.hydraft.sewer.tests.Sewers.refusal;
import static org.hydraft.sewer.tests.Sewers.row;
import static org.hydraft.sewer.tests.Sewers.rules;
import static org.hydraft.sewer.tests.Sewers.settings;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.sewer.model.results.CrossingResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CrossingTest {
    private static final String MAIN = """
            [water_nodes]
            id,x_m,y_m,ground_m,fixed_head_m
            1,150,-50,99.7,140
            2,150,50,99.7,
            [water_pipes]
            id,from,to,diameter_mm,material
            main,1,2,200,cast_iron
            [water_demands]
            id,node,demand_lps
            d,2,10
            """;

    private static String crossing(String cells) {
        return line() + "[sewer_crossings]\nid,pipe,distance_m,bottom_m,kind,passage\nx,BC," + cells + "\n";
    }

    /** Left alone, the invert is at 97.75 halfway along BC. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "50,97.8,gas, | under | 0.2",
                "50,97,gas, | over | 0.65",
                "50,97,gas,under | under | 0.2",
                "50,97,water, | under | 0.4",
                "0,98,cable, | under | 0.2",
                "100,97.5,cable, | under | 0.2"
            })
    void keepsClear(String cells, String passage, double clearanceM) {
        for (String method : List.of("optimum", "hand")) {
            CrossingResult result =
                    row(design(crossing(cells) + settings("method," + method)), CrossingResult.TABLE, "1");

            assertEquals(passage, result.passage());
            assertEquals(clearanceM, result.clearanceM(), 0.0011);
        }
    }

    @Test
    void whatCannotBePassedIsRefused() {
        assertSays(refusal(crossing("50,93,water,")), "Reach BC", "rule crossing");
        assertSays(refusal(crossing("150,93,gas,")), "beyond the end of reach BC");
    }

    @Test
    void aCasedMainMayBePassedOver() {
        assertTrue(rules(design(crossing("50,93,water,") + settings("cased_water_mains,yes")))
                .contains("sewer.over_water"));
    }

    @Test
    void passesUnderTheProjectsOwnWaterMain() {
        CrossingResult result = row(design(line() + MAIN), CrossingResult.TABLE, "1");

        assertEquals(
                List.of("BC", "water_pipes", "main"), List.of(result.pipe(), result.utilityTable(), result.utility()));
        assertArrayEquals(
                new double[] {50, 99.7 - 1.8, 99.7 - 1.8 - 0.4 - 0.2},
                new double[] {result.distanceM(), result.bottomM(), result.invertM()},
                0.0011);
    }

    @Test
    void aMainAlongsideIsAFinding() {
        Calculation calculation =
                design(line() + MAIN.replace("150,-50", "110,1").replace("150,50", "190,1"));

        assertTrue(rules(calculation).contains("sewer.beside_water"));
        assertEquals(List.of(), calculation.results(CrossingResult.TABLE));
    }
}
