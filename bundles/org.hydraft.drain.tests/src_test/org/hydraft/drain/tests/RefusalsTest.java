package org.hydraft.drain.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.fault.Refusal.Kind;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.core.text.Language;
import org.hydraft.drain.model.results.BorewellResult;
import org.hydraft.drain.model.results.CollectorResult;
import org.hydraft.drain.model.results.SiphonPipeResult;
import org.hydraft.testing.TestProduct;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each refusal names the well or the chamber. */
class RefusalsTest {
    private static final String FIELD = Merla.AQUIFER + """
            [drain_wells]
            id,x_m,y_m,radius_m
            A,0,0,0.1
            B,100,0,0.1
            [drain_pipes]
            id,from,to
            a,A,B
            b,B,K
            [drain_collectors]
            id,x_m,y_m,level_m,flow_lps,suction_diameter_mm
            K,150,0,69,,
            """;

    @ParameterizedTest(name = "{4}")
    @CsvSource(delimiter = '|', textBlock = """
            b,B,K | | BAD_INPUT | B | Well B has no path
            b,B,K | b,B,K/c,A,K | BAD_INPUT | A | Pipes a, c all leave well A
            b,B,K | b,B,A | BAD_INPUT | A | wells A, B form a loop
            b,B,K | b,B,K/c,K,A | BAD_INPUT | c | leaves chamber K
            69,, | 69,20, | BAD_INPUT | K | Chamber K has both
            69,, | ,, | BAD_INPUT | K | Chamber K has neither
            69,, | ,500, | NO_SOLUTION | K | cannot give chamber K its 500.0 l/s
            69,, | ,100000, | NO_SOLUTION | K | cannot give chamber K
            69,, | 20,, | NO_SOLUTION | K | With chamber K held at 20.00
            69,, | 69,,225 | BAD_INPUT | K | no ground level
            69,, | 69,,/L,0,9,,5, | BAD_INPUT | L | No pipe runs to chamber L
            69,, | 69,,/A,0,9,69,, | BAD_INPUT | A | Chamber A has the id of a well
            base_m,50.1 | base_m,63.1 | BAD_INPUT | A | No length is left for the filter of A
            base_m,50.1 | base_m,80 | BAD_INPUT | drain.aquifer_base_m | not under the static level
            drain.permeability_mpd,25 | | BAD_INPUT | drain.permeability_mpd | needs the permeability
            69,, | 69,,/[drain_lines]/id,course/L,0 9; 500 9 | BAD_INPUT | L | Line L has no spacing
            69,, | 69,,/[drain_lines]/id,course,spacing_m/L,0 9,50 | BAD_INPUT | L | shorter than 1 m
            69,, | 69,,/[drain_areas]/id,outline/T,0 0; 9 0; 9 9 | BAD_INPUT | T | ground of area T
            69,, | 69,,/[drain_areas]/id,outline,ground_m/T,0 0; 9 9; 9 0; 0 9,75 | BAD_INPUT | T | crosses itself
            """)
    void refuses(String good, String bad, Kind kind, String id, String words) {
        String tables = FIELD.replace(good + "\n", bad == null ? "" : bad.replace('/', '\n') + "\n");
        Refusal refusal =
                TestProduct.attempt(TestProduct.project(tables)).refusal().orElseThrow();
        assertEquals(kind, refusal.kind());
        Fault fault = refusal.faults().get(0);
        assertEquals(id, fault.element().id());
        assertTrue(fault.message().in(Language.EN).contains(words), refusal.getMessage());
    }

    @Test
    void aLevelOverTheStaticOneFeedsTheAquiferAndSaysSo() {
        Calculation calculation = TestProduct.calculate(TestProduct.project(FIELD.replace("69,,", "75,,")));
        assertEquals(List.of("A", "B"), Merla.flagged(calculation, "drain.backflow"));
        assertTrue(Merla.row(calculation, SiphonPipeResult.TABLE, "b").headlossM() < 0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"74.1,,", ",0,"})
    void anIdleFieldStandsAtTheStaticLevel(String duty) {
        Calculation calculation = TestProduct.calculate(TestProduct.project(FIELD.replace("69,,", duty)));
        assertEquals(0, Merla.row(calculation, BorewellResult.TABLE, "A").flowLps(), 1e-4);
        assertEquals(74.1, Merla.row(calculation, CollectorResult.TABLE, "K").levelM(), 1e-4);
    }
}
