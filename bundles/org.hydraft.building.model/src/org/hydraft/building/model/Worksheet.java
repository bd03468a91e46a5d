package org.hydraft.building.model;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.formula.Formula;
import org.hydraft.core.results.Step;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.core.text.Unit;

/**
 * Works formulas out and records them for the note. A symbol means the same throughout a solver: its meaning is the
 * text {@code symbol.NAME}, and the clause of its formula, if any, the text {@code clause.NAME}.
 */
public record Worksheet(
        Messages texts, Map<String, Unit> units, String topic, ElementRef element, Consumer<Step> sink) {
    /** The same symbols, for another part of the note or another element. */
    public Worksheet on(String otherTopic, ElementRef other) {
        return new Worksheet(texts, units, otherTopic, other, sink);
    }

    /** For a formula that is worked out too often to print. */
    public Worksheet unrecorded() {
        return new Worksheet(texts, units, topic, element, step -> {});
    }

    /** @param symbols of each unit, parted by spaces */
    public static Map<String, Unit> units(Map<Unit, String> symbols) {
        Map<String, Unit> units = new HashMap<>();
        symbols.forEach((unit, names) -> Stream.of(names.split(" ")).forEach(name -> units.put(name, unit)));
        return Map.copyOf(units);
    }

    /** @param values of the symbols to the right of {@code =}, in the order in which they first stand there */
    public double calculate(String equation, double... values) {
        String[] sides = equation.split(" = ");
        List<String> symbols = Formula.parse(sides[1]).symbols();
        if (symbols.size() != values.length) {
            throw new IllegalArgumentException(equation + " takes " + symbols);
        }
        Step.Builder step = start(sides[0]);
        for (int i = 0; i < values.length; i++) {
            step.given(symbols.get(i), values[i], unit(symbols.get(i)), meaning(symbols.get(i)));
        }
        return record(step.calculate(equation, unit(sides[0])));
    }

    /** A figure that was read from a table or found by iteration. */
    public double state(String symbol, double value) {
        return record(start(symbol).state(symbol, value, unit(symbol)));
    }

    private Step.Builder start(String symbol) {
        Text meaning = meaning(symbol);
        Text title = language -> {
            String words = meaning.in(language);
            return words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
        };
        return Step.of(topic, element, title)
                .under(texts.find("clause." + symbol).orElse(Text.EMPTY));
    }

    private double record(Step step) {
        sink.accept(step);
        return step.value();
    }

    private Text meaning(String symbol) {
        return texts.text("symbol." + symbol);
    }

    private Unit unit(String symbol) {
        return units.getOrDefault(symbol, Unit.NONE);
    }
}
