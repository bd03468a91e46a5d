package org.hydraft.core.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.hydraft.core.text.Numbers;
import org.hydraft.core.text.Unit;

/** Puts the numbers into a formula, and works it out. */
public final class Substitution {
    private static final int LEAST_DIGITS = 4;
    private static final int MOST_EXTRA_DIGITS = 8;
    private static final double ROUNDING_NOISE = 1e-9;

    /** A count that is whole but for rounding errors is not rounded on to the next. */
    private static final double WHOLE_WITHIN = 1e-9;

    private final Map<String, Term> terms = new HashMap<>();

    private final int extraDigits;
    /** Whether a number counts as it is shown, and not in full. */
    private final boolean rounded;

    private Substitution(List<Term> terms, int extraDigits, boolean rounded) {
        terms.forEach(term -> this.terms.put(term.symbol(), term));
        this.extraDigits = extraDigits;
        this.rounded = rounded;
    }

    /** The same formula with constants for its symbols, and with each sum written out. They count in full. */
    public static Formula of(Formula formula, List<Term> terms) {
        return new Substitution(terms, 0, false).put(formula, -1).bare();
    }

    /**
     * The same for print: the numbers have the fewest digits with which a checker who repeats the arithmetic gets an
     * answer that passes the test.
     */
    public static Formula shown(Formula formula, List<Term> terms, DoublePredicate agrees) {
        return IntStream.rangeClosed(0, MOST_EXTRA_DIGITS)
                .mapToObj(extra ->
                        new Substitution(terms, extra, true).put(formula, -1).bare())
                .filter(numbers -> Double.isFinite(valueOf(numbers)) && agrees.test(valueOf(numbers)))
                .findFirst()
                .orElseGet(
                        () -> new Substitution(terms, 2, false).put(formula, -1).bare());
    }

    /** @param item which value a symbol of several takes; -1 outside a function that gathers */
    private Formula put(Formula formula, int item) {
        if (formula instanceof Formula.Symbol symbol) {
            return constant(symbol.name(), item);
        }
        if (formula instanceof Formula.Brackets brackets) {
            return new Formula.Brackets(put(brackets.inner(), item).bare());
        }
        if (formula instanceof Formula.Negation negation) {
            return new Formula.Negation(put(negation.operand(), item));
        }
        if (formula instanceof Formula.Operation operation) {
            return new Formula.Operation(
                    operation.operator(), put(operation.left(), item), put(operation.right(), item));
        }
        return formula instanceof Formula.Call call ? put(call, item) : formula;
    }

    private Formula put(Formula.Call call, int item) {
        List<Formula> arguments = new ArrayList<>();
        for (Formula argument : call.arguments()) {
            if (call.function().gathers() && item < 0) {
                IntStream.range(0, countOf(argument)).forEach(each -> arguments.add(put(argument, each)));
            } else {
                arguments.add(put(argument, item));
            }
        }
        if (call.function() != Formula.Function.SUM) {
            return new Formula.Call(
                    call.function(), arguments.stream().map(Formula::bare).toList());
        }
        Formula sum = arguments.stream().reduce(Substitution::plus).orElse(new Formula.Constant(0, "0"));
        return sum instanceof Formula.Operation || sum instanceof Formula.Negation ? new Formula.Brackets(sum) : sum;
    }

    private static Formula plus(Formula left, Formula right) {
        return right.bare() instanceof Formula.Negation negation
                ? new Formula.Operation('-', left, negation.operand())
                : new Formula.Operation('+', left, right);
    }

    private int countOf(Formula argument) {
        int[] counts = argument.symbols().stream()
                .mapToInt(name -> values(name).size())
                .filter(count -> count != 1)
                .distinct()
                .toArray();
        if (counts.length > 1) {
            throw new IllegalArgumentException("Unequal numbers of values for " + argument.symbols());
        }
        return counts.length == 0 ? 1 : counts[0];
    }

    private Formula constant(String symbol, int item) {
        List<Double> values = values(symbol);
        if (item < 0 && values.size() != 1) {
            throw new IllegalArgumentException(symbol + " has several values outside a sum");
        }
        double value = values.get(values.size() == 1 ? 0 : item);
        String text = text(Math.abs(value), terms.get(symbol).unit());
        Formula size = new Formula.Constant(rounded ? Double.parseDouble(text) : Math.abs(value), text);
        return value < 0 && !text.equals("0") ? new Formula.Brackets(new Formula.Negation(size)) : size;
    }

    /** Never coarser than the unit's own rounding, so that a level of 1234.56 m keeps its centimetres. */
    private String text(double size, Unit unit) {
        if (!Double.isFinite(size)) {
            throw new ArithmeticException("A value in " + terms.keySet() + " is " + size);
        }
        if (unit.decimals() >= 0 && size < ROUNDING_NOISE) {
            return "0";
        }
        int wholeDigits = size < 1 ? 0 : (int) Math.log10(size) + 1;
        return Numbers.significant(size, Math.max(LEAST_DIGITS, wholeDigits + unit.decimals()) + extraDigits);
    }

    private List<Double> values(String symbol) {
        if (!terms.containsKey(symbol)) {
            throw new IllegalArgumentException("No value is given for " + symbol);
        }
        return terms.get(symbol).values();
    }

    /** The value of a formula that has no symbols left. A constant counts by its value, not by its text. */
    public static double valueOf(Formula formula) {
        if (formula instanceof Formula.Constant constant) {
            return constant.value();
        }
        if (formula instanceof Formula.Brackets brackets) {
            return valueOf(brackets.inner());
        }
        if (formula instanceof Formula.Negation negation) {
            return -valueOf(negation.operand());
        }
        if (formula instanceof Formula.Operation operation) {
            return apply(operation.operator(), valueOf(operation.left()), valueOf(operation.right()));
        }
        if (formula instanceof Formula.Call call) {
            return apply(
                    call.function(),
                    call.arguments().stream().mapToDouble(Substitution::valueOf).toArray());
        }
        throw new IllegalArgumentException("No value is given for " + formula.symbols());
    }

    private static double apply(char operator, double left, double right) {
        return switch (operator) {
            case '+' -> left + right;
            case '-' -> left - right;
            case '*' -> left * right;
            case '/' -> left / right;
            default -> Math.pow(left, right);
        };
    }

    private static double apply(Formula.Function function, double[] values) {
        return switch (function) {
            case SUM -> Arrays.stream(values).sum();
            case MAX -> Arrays.stream(values).max().orElseThrow();
            case MIN -> Arrays.stream(values).min().orElseThrow();
            case SQRT -> Math.sqrt(values[0]);
            case ABS -> Math.abs(values[0]);
            case CEIL -> Math.ceil(values[0] - WHOLE_WITHIN) + 0.0;
            case FLOOR -> Math.floor(values[0] + WHOLE_WITHIN);
            case LN -> Math.log(values[0]);
            case LG -> Math.log10(values[0]);
            case EXP -> Math.exp(values[0]);
            case SIN -> Math.sin(values[0]);
            case COS -> Math.cos(values[0]);
            case TAN -> Math.tan(values[0]);
        };
    }
}
