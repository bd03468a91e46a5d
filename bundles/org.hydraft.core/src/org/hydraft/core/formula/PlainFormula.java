package org.hydraft.core.formula;

import java.util.Locale;
import java.util.stream.Collectors;
import org.hydraft.core.text.Language;

/** Writes a formula on one line. */
public final class PlainFormula {
    private PlainFormula() {}

    public static String of(Formula formula, Language language) {
        if (formula instanceof Formula.Constant constant) {
            return constant.text().replace('.', language.decimalMark());
        }
        if (formula instanceof Formula.Symbol symbol) {
            return symbol.name();
        }
        if (formula instanceof Formula.Brackets brackets) {
            return "(" + of(brackets.inner(), language) + ")";
        }
        if (formula instanceof Formula.Negation negation) {
            return "−" + of(negation.operand(), language);
        }
        if (formula instanceof Formula.Operation operation) {
            return of(operation.left(), language) + sign(operation.operator()) + of(operation.right(), language);
        }
        Formula.Call call = (Formula.Call) formula;
        return call.arguments().stream()
                .map(argument -> of(argument, language))
                .collect(Collectors.joining("; ", opening(call.function()), closing(call.function())));
    }

    /** An operator as it is printed, with the spaces round it. */
    public static String sign(char operator) {
        return switch (operator) {
            case '*' -> " · ";
            case '-' -> " − ";
            case '^' -> "^";
            default -> " " + operator + " ";
        };
    }

    /** What stands before the arguments. */
    public static String opening(Formula.Function function) {
        return switch (function) {
            case SUM -> "Σ(";
            case SQRT -> "√(";
            case ABS -> "|";
            case CEIL -> "⌈";
            case FLOOR -> "⌊";
            default -> function.name().toLowerCase(Locale.ROOT) + "(";
        };
    }

    /** What stands after the arguments. */
    public static String closing(Formula.Function function) {
        return switch (function) {
            case ABS -> "|";
            case CEIL -> "⌉";
            case FLOOR -> "⌋";
            default -> ")";
        };
    }
}
