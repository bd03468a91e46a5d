package org.hydraft.core.formula;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.hydraft.core.text.Language;
import org.hydraft.core.text.Text;
import org.hydraft.core.text.Unit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormulaTest {
    private static final List<Term> TERMS = List.of(
            term("a", 2.0),
            term("b", -3.0),
            term("Q_day.max", 12.5),
            term("x", 1.0, -2.0, 4.0),
            term("y", 1.0, 2.0),
            term("z"));

    private static Term term(String symbol, Double... values) {
        return new Term(symbol, List.of(values), Unit.NONE, Text.EMPTY);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '#', textBlock = """
            1 + a * 3         # 7     # 1 + 2 · 3
            8 - a - 1         # 5     # 8 − 2 − 1
            8 / a / 4         # 1     # 8 / 2 / 4
            a^3^2             # 512   # 2^3^2
            -a^2              # -4    # −2^2
            b^2               # 9     # (−3)^2
            a^-1              # 0.5   # 2^−1
            a - b             # 5     # 2 − (−3)
            Q_day.max * 0.2   # 2.5   # 12,5 · 0,2
            sum(x)            # 3     # 1 − 2 + 4
            a * sum(y * a)    # 12    # 2 · (1 · 2 + 2 · 2)
            6 / (sum(y))      # 2     # 6 / (1 + 2)
            1 + sum(z)        # 1     # 1 + 0
            max(x) - min(x)   # 6     # max(1; −2; 4) − min(1; −2; 4)
            max(0, b)         # 0     # max(0; −3)
            abs(b)            # 3     # |−3|
            sqrt(sum(y) + 1)  # 2     # √((1 + 2) + 1)
            ceil(0.1 * 3 * 10) # 3    # ⌈0,1 · 3 · 10⌉
            floor(Q_day.max)  # 12    # ⌊12,5⌋
            cos(π)            # -1    # cos(π)
            """)
    void isWorkedOutAndWrittenWithItsNumbers(String text, double value, String written) {
        Formula numbers = Substitution.of(Formula.parse(text), TERMS);

        assertEquals(value, Substitution.valueOf(numbers), 1e-12);
        assertEquals(written, PlainFormula.of(numbers, Language.UK));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "a +", "(a", "a b", "a(b)", "sqrt(a, b)", "1,5", "unknown", "x + 1", "sum(x * y)"})
    void aFaultyFormulaIsRefused(String text) {
        assertThrows(IllegalArgumentException.class, () -> Substitution.of(Formula.parse(text), TERMS));
    }

    @Test
    void symbolsComeOnceInTheOrderOfUse() {
        assertEquals(
                List.of("b", "Δh", "a_1"),
                Formula.parse("b * sqrt(Δh + b) / -a_1").symbols());
    }
}
