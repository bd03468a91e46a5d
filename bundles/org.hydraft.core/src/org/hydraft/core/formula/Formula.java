package org.hydraft.core.formula;

import java.util.List;

/**
 * An expression with {@code + - * / ^}, brackets, numbers, symbols such as {@code Q_fire} (after the underscore comes
 * the subscript), and the functions of {@link Function}. A symbol may stand for several values; it is then used inside
 * {@code sum}, {@code max} or {@code min}, which take their argument once for each of them.
 */
public sealed interface Formula {
    /** A number, as it was written. {@code π} is a constant too. */
    record Constant(double value, String text) implements Formula {}

    record Symbol(String name) implements Formula {}

    /** Brackets that the author wrote. */
    record Brackets(Formula inner) implements Formula {}

    record Negation(Formula operand) implements Formula {}

    /** @param operator one of {@code + - * / ^} */
    record Operation(char operator, Formula left, Formula right) implements Formula {}

    record Call(Function function, List<Formula> arguments) implements Formula {}

    /** Written in lower case. Angles are in radians. */
    enum Function {
        SUM,
        MAX,
        MIN,
        SQRT,
        ABS,
        CEIL,
        FLOOR,
        LN,
        LG,
        EXP,
        SIN,
        COS,
        TAN;

        /** Whether it takes its arguments once for each value of their symbols. */
        public boolean gathers() {
            return this == SUM || this == MAX || this == MIN;
        }
    }

    /** @throws IllegalArgumentException if the text is no formula */
    static Formula parse(String text) {
        return FormulaParser.parse(text);
    }

    /** Without the brackets round the whole. */
    default Formula bare() {
        return this instanceof Brackets brackets ? brackets.inner().bare() : this;
    }

    /** The symbols in the order of their first use. */
    default List<String> symbols() {
        if (this instanceof Symbol symbol) {
            return List.of(symbol.name());
        }
        return parts().stream()
                .flatMap(part -> part.symbols().stream())
                .distinct()
                .toList();
    }

    /** Whether it calls that function anywhere. */
    default boolean calls(Function function) {
        return this instanceof Call call && call.function() == function
                || parts().stream().anyMatch(part -> part.calls(function));
    }

    private List<Formula> parts() {
        if (this instanceof Operation operation) {
            return List.of(operation.left(), operation.right());
        }
        if (this instanceof Brackets brackets) {
            return List.of(brackets.inner());
        }
        if (this instanceof Negation negation) {
            return List.of(negation.operand());
        }
        return this instanceof Call call ? call.arguments() : List.of();
    }
}
