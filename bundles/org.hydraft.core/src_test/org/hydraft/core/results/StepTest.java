package org.hydraft.core.results;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Scale;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.formula.Formula;
import org.hydraft.core.formula.PlainFormula;
import org.hydraft.core.formula.Substitution;
import org.hydraft.core.text.Language;
import org.hydraft.core.text.Text;
import org.hydraft.core.text.Unit;
import org.junit.jupiter.api.Test;

class StepTest {
    private static Step.Builder step() {
        return Step.of("test", ElementRef.NONE, Text.of("Title"));
    }

    private static Step.Builder levels(double topM, double bottomM) {
        return step().given("a", topM, Unit.M, Text.EMPTY).given("b", bottomM, Unit.M, Text.EMPTY);
    }

    @Test
    void readsAsAnEngineerWritesIt() {
        Step reserve = step().given("Q", 362.917, Unit.LPS, Text.EMPTY)
                .given("q", 35, Unit.LPS, Text.EMPTY)
                .calculate("W = 0.6 * (Q + q)", Unit.M3);

        assertEquals(238.7502, reserve.value(), 1e-9);
        assertEquals(
                "W = 0,6 · (Q + q) = 0,6 · (362,9 + 35) = 239 м³",
                reserve.describe().in(Language.UK));
    }

    @Test
    void aHighLevelKeepsItsCentimetres() {
        assertEquals(
                "H = a − b = 1234.56 − 1200.5 = 34.06 m",
                levels(1234.56, 1200.5)
                        .calculate("H = a - b", Unit.M)
                        .describe()
                        .in(Language.EN));
    }

    @Test
    void aSmallVolumeIsNotRoundedToNothing() {
        assertEquals("W = 0.42 m³", step().state("W", 0.42, Unit.M3).describe().in(Language.EN));
    }

    @Test
    void aLoneNumberIsNotWrittenTwice() {
        assertEquals(
                "H = a = 5.00 m",
                levels(5, 1).calculate("H = a", Unit.M).describe().in(Language.EN));
    }

    @Property(seed = "4", tries = 200)
    void thePrintedNumbersGiveThePrintedResult(
            @ForAll @DoubleRange(min = 1, max = 3000) @Scale(6) double a,
            @ForAll @DoubleRange(min = 1, max = 3000) @Scale(6) double b) {
        Step step = levels(a, b).calculate("H = 7.3 * (a - b)", Unit.M);
        String printed = PlainFormula.of(step.substituted().orElseThrow(), Language.EN);

        double again =
                Substitution.valueOf(Formula.parse(printed.replace('·', '*').replace('−', '-')));

        assertEquals(Double.parseDouble(Unit.M.figure(step.value(), Language.EN)), again, 0.00501);
    }

    @Test
    void whatIsNoNumberIsNeverRecorded() {
        assertThrows(ArithmeticException.class, () -> levels(1, 0).calculate("H = a / b", Unit.M));
        assertThrows(ArithmeticException.class, () -> levels(Double.NaN, 1).calculate("H = a", Unit.M));
        assertThrows(IllegalArgumentException.class, () -> levels(1, 2).calculate("a / b", Unit.M));
    }
}
