package org.hydraft.dam.model;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.formula.Formula;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.core.results.Step;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.core.text.Unit;
import org.hydraft.dam.model.results.SummaryResult;
import org.hydraft.model.project.Element;

/**
 * A run of steps that share their symbols. A formula takes the symbols given or calculated before it, and each name is
 * the key of a text.
 */
public final class Worksheet {
    private record Known(double value, Unit unit, Text meaning) {}

    private final SolverContext context;
    private final Messages texts;
    private final String topic;
    private final Map<String, Known> symbols = new HashMap<>();
    private ElementRef element = ElementRef.NONE;
    private String caseId = "";
    private Text clause = Text.EMPTY;

    public Worksheet(SolverContext context, Messages texts, String topic) {
        this.context = context;
        this.texts = texts;
        this.topic = topic;
    }

    public Worksheet about(Element row) {
        element = ElementRef.of(row);
        return this;
    }

    public Worksheet inCase(String id) {
        caseId = id;
        return this;
    }

    /** For the steps that follow. */
    public Worksheet under(Text norm) {
        clause = norm;
        return this;
    }

    public Worksheet given(String name, String symbol, double value, Unit unit) {
        symbols.put(symbol, new Known(value, unit, texts.text(name)));
        return this;
    }

    /** Records an equation such as {@code a = b * c}, and returns its value. */
    public double calculate(String name, String equation, Unit unit) {
        Step.Builder step = step(name);
        for (String symbol : Formula.parse(equation.split("=", 2)[1]).symbols()) {
            Known known = Objects.requireNonNull(symbols.get(symbol), symbol);
            step.given(symbol, known.value, known.unit, known.meaning);
        }
        return keep(step.calculate(equation, unit));
    }

    /** Records a figure that was read from a table or found by iteration. */
    public double state(String name, String symbol, double value, Unit unit) {
        return keep(step(name).state(symbol, value, unit));
    }

    /** Calculates a row of the summary, whose id is the name. */
    public double summarise(String name, String equation, Unit unit) {
        double value = calculate(name, equation, unit);
        SummaryResult.add(context, name, value);
        return value;
    }

    private Step.Builder step(String name) {
        return Step.of(topic, element, texts.text(name)).inCase(caseId).under(clause);
    }

    private double keep(Step step) {
        symbols.put(step.symbol(), new Known(step.value(), step.unit(), step.title()));
        return context.record(step).value();
    }
}
