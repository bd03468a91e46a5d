package org.hydraft.core.formula;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** Reads a formula by recursive descent. */
final class FormulaParser {
    private static final Pattern TOKEN = Pattern.compile("\\d+(\\.\\d+)?|\\p{L}[\\p{L}\\d′]*(_[\\p{L}\\d.]+)?|\\S");
    private static final Map<String, Formula> PARSED = new ConcurrentHashMap<>();

    private final String text;
    private final Deque<String> tokens = new ArrayDeque<>();

    private FormulaParser(String text) {
        this.text = text;
        TOKEN.matcher(text).results().forEach(token -> tokens.add(token.group()));
    }

    static Formula parse(String text) {
        return PARSED.computeIfAbsent(text, key -> new FormulaParser(key).whole());
    }

    private Formula whole() {
        Formula formula = sum();
        if (!tokens.isEmpty()) {
            throw unexpected();
        }
        return formula;
    }

    private Formula sum() {
        return chain("+", "-", () -> take("-") ? new Formula.Negation(product()) : product());
    }

    private Formula product() {
        return chain("*", "/", this::power);
    }

    private Formula chain(String one, String other, Supplier<Formula> operand) {
        Formula left = operand.get();
        while (one.equals(tokens.peek()) || other.equals(tokens.peek())) {
            left = new Formula.Operation(tokens.pop().charAt(0), left, operand.get());
        }
        return left;
    }

    private Formula power() {
        if (take("-")) {
            return new Formula.Negation(power());
        }
        Formula base = atom();
        return take("^") ? new Formula.Operation('^', base, power()) : base;
    }

    private Formula atom() {
        if (take("(")) {
            Formula inner = sum();
            expect(")");
            return new Formula.Brackets(inner);
        }
        if (tokens.isEmpty() || !Character.isLetterOrDigit(tokens.element().charAt(0))) {
            throw unexpected();
        }
        String token = tokens.pop();
        if (Character.isDigit(token.charAt(0))) {
            return new Formula.Constant(Double.parseDouble(token), token);
        }
        if (token.equals("π")) {
            return new Formula.Constant(Math.PI, token);
        }
        return take("(") ? call(token) : new Formula.Symbol(token);
    }

    private Formula call(String name) {
        Formula.Function function = Arrays.stream(Formula.Function.values())
                .filter(known -> known.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() ->
                        new IllegalArgumentException(name + " is no function in " + text + "; a product needs its *"));
        List<Formula> arguments = new ArrayList<>();
        do {
            arguments.add(sum());
        } while (function.gathers() && take(","));
        expect(")");
        return new Formula.Call(function, List.copyOf(arguments));
    }

    private boolean take(String token) {
        boolean found = token.equals(tokens.peek());
        if (found) {
            tokens.pop();
        }
        return found;
    }

    private void expect(String token) {
        if (!take(token)) {
            throw unexpected();
        }
    }

    private IllegalArgumentException unexpected() {
        return new IllegalArgumentException("Unexpected " + (tokens.isEmpty() ? "end" : tokens.peek()) + " in " + text);
    }
}
