package org.hydraft.core.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.formula.Formula;
import org.hydraft.core.formula.PlainFormula;
import org.hydraft.core.formula.Substitution;
import org.hydraft.core.formula.Term;
import org.hydraft.core.text.Language;
import org.hydraft.core.text.Numbers;
import org.hydraft.core.text.Text;
import org.hydraft.core.text.Unit;

/**
 * How one figure was found. Its value is worked out from its formula, so the note prints the very calculation.
 *
 * @param topic the part of the note that it belongs to, such as {@code field.tower}
 * @param column the column of the element's results that holds the figure; may be empty
 * @param formula null for a figure that was given, adopted or read from a table
 */
public record Step(
        String topic,
        ElementRef element,
        String caseId,
        String column,
        Text title,
        String symbol,
        @Nullable Formula formula,
        List<Term> terms,
        double value,
        Unit unit,
        Text clause) {

    private static final double ON_A_HALF = 1e-12;

    public static Builder of(String topic, ElementRef element, Text title) {
        return new Builder(topic, element, title);
    }

    /**
     * The formula with the numbers put in, with as many digits as give the printed result. Empty where there is no
     * arithmetic to show.
     */
    public Optional<Formula> substituted() {
        Formula written = formula;
        if (written == null) {
            return Optional.empty();
        }
        String printed = figure(value, Language.EN);
        // A value that falls on a half may be rounded either way.
        DoublePredicate agrees = again -> Stream.of(1 - ON_A_HALF, 1 + ON_A_HALF)
                .anyMatch(nudge -> figure(again * nudge, Language.EN).equals(printed));
        Formula numbers = Substitution.shown(written, terms, agrees);
        Formula size = numbers instanceof Formula.Negation negation ? negation.operand() : numbers;
        return size instanceof Formula.Constant ? Optional.empty() : Optional.of(numbers);
    }

    /** The rounded value and its unit. */
    public Text result() {
        return language -> (figure(value, language) + " " + unit.symbol().in(language)).strip();
    }

    /** A unit that rounds to whole numbers would turn a village's 0.4 m³ into nothing. */
    private String figure(double number, Language language) {
        return unit.decimals() == 0 && Math.abs(number) < 100 && Math.abs(number) > 0.001
                ? Numbers.significant(number, 3, language)
                : unit.figure(number, language);
    }

    /** On one line: {@code W = 0.6 · (Q + q) = 0.6 · (362.9 + 35) = 239 m³}. */
    public Text describe() {
        return language -> Stream.of(
                        Stream.of(symbol),
                        Stream.concat(Stream.<Formula>ofNullable(formula), substituted().stream())
                                .map(each -> PlainFormula.of(each, language)),
                        Stream.of(result().in(language)))
                .flatMap(parts -> parts)
                .distinct()
                .collect(Collectors.joining(" = "));
    }

    /** Gathers the terms of a step, then calculates or states it. */
    public static final class Builder {
        private final String topic;
        private final ElementRef element;
        private final Text title;
        private final List<Term> terms = new ArrayList<>();
        private String caseId = "";
        private String column = "";
        private Text clause = Text.EMPTY;

        private Builder(String topic, ElementRef element, Text title) {
            this.topic = topic;
            this.element = element;
            this.title = title;
        }

        public Builder inCase(String id) {
            caseId = id;
            return this;
        }

        public Builder forColumn(String name) {
            column = name;
            return this;
        }

        public Builder under(Text norm) {
            clause = norm;
            return this;
        }

        public Builder given(String symbol, double value, Unit unit, Text meaning) {
            return given(symbol, List.of(value), unit, meaning);
        }

        /** A symbol of several values, for {@code sum}, {@code max} or {@code min}. */
        public Builder given(String symbol, List<Double> values, Unit unit, Text meaning) {
            terms.add(new Term(symbol, List.copyOf(values), unit, meaning));
            return this;
        }

        /** The result of an earlier step, under its own symbol. */
        public Builder given(Step earlier) {
            return given(earlier.symbol(), earlier.value(), earlier.unit(), earlier.title());
        }

        /** @param equation a symbol, {@code =} and a {@link Formula} of the given terms */
        public Step calculate(String equation, Unit unit) {
            String[] sides = equation.split("=", 2);
            if (sides.length < 2 || sides[0].isBlank()) {
                throw new IllegalArgumentException("No symbol and = before the formula " + equation);
            }
            Formula formula = Formula.parse(sides[1]);
            return build(sides[0].strip(), formula, Substitution.valueOf(Substitution.of(formula, terms)), unit);
        }

        /** A figure that comes from no formula: it was given, adopted, read from a table or found by iteration. */
        public Step state(String symbol, double value, Unit unit) {
            return build(symbol, null, value, unit);
        }

        private Step build(String symbol, @Nullable Formula formula, double value, Unit unit) {
            if (!Double.isFinite(value)) {
                throw new ArithmeticException(symbol + " of " + element.id() + " is " + value);
            }
            return new Step(
                    topic, element, caseId, column, title, symbol, formula, List.copyOf(terms), value, unit, clause);
        }
    }
}
