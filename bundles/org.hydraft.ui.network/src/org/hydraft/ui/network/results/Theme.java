package org.hydraft.ui.network.results;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.results.Finding;
import org.hydraft.core.results.Severity;
import org.hydraft.core.text.Language;
import org.hydraft.model.project.Element;
import org.hydraft.ui.network.plan.Plan;
import org.hydraft.ui.network.plan.Trace;

/** How each element of a plan looks under some readings. */
public final class Theme {
    /** A flow below this, in any unit, is rounding error and has no direction. */
    private static final double LEAST_FLOW = 1e-6;

    /** A measure, and the band of each element that has a value. */
    public record Colouring(Measure measure, ColourScale scale, Map<Element, Integer> bands) {
        public OptionalInt rgb(Element element) {
            Integer band = bands.get(element);
            return band == null ? OptionalInt.empty() : OptionalInt.of(scale.rgb(band));
        }
    }

    private final Readings readings;
    private final ResultStyle style;
    private final Look look;
    private final boolean stale;
    private final Optional<Colouring> links;
    private final Optional<Colouring> nodes;
    private final Map<Element, Severity> flagged = new IdentityHashMap<>();
    private final Optional<Element> decisive;
    private final Function<ElementRef, Optional<Element>> rows;

    /** @param rows finds the row of the live model that a result speaks of */
    public Theme(
            Plan plan,
            Readings readings,
            ResultStyle style,
            Look look,
            boolean stale,
            Function<ElementRef, Optional<Element>> rows) {
        this.readings = readings;
        this.style = style;
        this.look = look;
        this.stale = stale;
        this.rows = rows;
        links = readings.measure(look.linkColour())
                .flatMap(measure -> colouring(measure, plan.links().all()));
        nodes = readings.measure(look.nodeColour())
                .flatMap(measure -> colouring(measure, plan.nodes().all()));
        readings.findings().forEach((element, findings) -> rows.apply(element)
                .filter(row -> findings.get(0).severity() != Severity.NOTE)
                .ifPresent(row -> flagged.put(row, findings.get(0).severity())));
        decisive = readings.decisive().flatMap(known -> rows.apply(known.element()));
    }

    private Optional<Colouring> colouring(Measure measure, List<Trace> traces) {
        double[] values = traces.stream()
                .mapToDouble(trace -> shown(measure, trace.element()))
                .toArray();
        double[] known = DoubleStream.of(values).filter(Double::isFinite).toArray();
        if (known.length == 0) {
            return Optional.empty();
        }
        ColourScale scale = ColourScale.of(known);
        Map<Element, Integer> bands = new IdentityHashMap<>(values.length);
        for (int i = 0; i < values.length; i++) {
            if (Double.isFinite(values[i])) {
                bands.put(traces.get(i).element(), scale.bandOf(values[i]));
            }
        }
        return Optional.of(new Colouring(measure, scale, bands));
    }

    private double shown(Measure measure, Element element) {
        return style.isDirected(measure.name()) ? Math.abs(measure.of(element)) : measure.of(element);
    }

    public Readings readings() {
        return readings;
    }

    /** Whether the project has changed since the readings were calculated. */
    public boolean isStale() {
        return stale;
    }

    public Optional<Colouring> links() {
        return links;
    }

    public Optional<Colouring> nodes() {
        return nodes;
    }

    /** The elements that have an error or a warning in this case, with the gravest. */
    public Map<Element, Severity> flagged() {
        return flagged;
    }

    public Optional<Element> rowOf(Finding finding) {
        return rows.apply(finding.element());
    }

    public Optional<Element> decisive() {
        return decisive;
    }

    /** 1 if a link flows from its first node to its second, -1 if back, 0 if it is still or unknown. */
    public int direction(Element link) {
        double flow =
                readings.measure(style.flow()).map(measure -> measure.of(link)).orElse(0.0);
        return Math.abs(flow) >= LEAST_FLOW ? (int) Math.signum(flow) : 0;
    }

    /** The chosen labels that an element has values for: those of results, or those of its own columns. */
    public List<String> labels(Element element, boolean ofResults, Language language) {
        return look.labels().stream()
                .flatMap(name -> readings.measure(name).stream())
                .filter(measure -> measure.isResult() == ofResults && !Double.isNaN(measure.of(element)))
                .map(measure -> (style.symbol(measure.name(), element)
                                        .orElse(measure.label())
                                        .in(language) + " " + quantity(measure, element, language))
                        .strip())
                .toList();
    }

    private String quantity(Measure measure, Element element, Language language) {
        return measure.unit().quantity(shown(measure, element)).in(language);
    }

    /** The lines of a tool tip: the figures that the field has a symbol for or the engineer chose, and the findings. */
    public List<String> describe(Element element, Language language) {
        Stream<String> figures = readings.measuresOf(List.of(element.eClass())).stream()
                .filter(measure -> style.symbol(measure.name()).isPresent() || isChosen(measure.name()))
                .filter(measure -> !Double.isNaN(measure.of(element)))
                .map(measure -> measure.label().in(language) + ": " + quantity(measure, element, language));
        Stream<String> findings = readings.findings().getOrDefault(ElementRef.of(element), List.of()).stream()
                .map(finding -> finding.severity().label().in(language) + ": "
                        + finding.message().in(language));
        return Stream.concat(figures, findings).toList();
    }

    private boolean isChosen(String measure) {
        return look.labels().contains(measure)
                || look.linkColour().equals(measure)
                || look.nodeColour().equals(measure);
    }
}
