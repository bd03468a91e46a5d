package org.hydraft.water.demand.town;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.core.results.Finding;
import org.hydraft.core.results.Severity;
import org.hydraft.core.schema.Inputs;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.core.text.Unit;
import org.hydraft.water.demand.Day;
import org.hydraft.water.demand.Faults;
import org.hydraft.water.model.demand.DemandNorms;
import org.hydraft.water.model.network.PatternHour;
import org.hydraft.water.model.network.Zone;

/** The hourly patterns: the project's own, then the norm's. Each is scaled to sum to 100. */
final class Patterns {
    private static final Messages TEXTS = Messages.of(Patterns.class);
    private static final double TIE = 1e-9;
    private static final double NOTED_SCALING_PCT = 0.05;
    private static final double DOUBTFUL_SCALING_PCT = 2;

    private record Share(ElementRef row, int hour, double pct) {}

    private final Map<String, List<Share>> own = new LinkedHashMap<>();
    private final Map<String, List<Share>> norm = new LinkedHashMap<>();

    Patterns(Inputs inputs) {
        for (PatternHour row : inputs.rows(PatternHour.class)) {
            own.computeIfAbsent(row.getPattern(), name -> new ArrayList<>())
                    .add(new Share(ElementRef.of(row), row.getHour(), row.getSharePct()));
        }
        ElementRef catalogue = ElementRef.wholeTable(DemandNorms.PATTERNS.name());
        for (DemandNorms.PatternShare row : inputs.catalogue(DemandNorms.PATTERNS)) {
            norm.computeIfAbsent(row.pattern(), name -> new ArrayList<>())
                    .add(new Share(catalogue, row.hour(), row.sharePct()));
        }
    }

    /** Checks the project's own patterns, used or not, and says which had to be scaled. */
    void check(SolverContext context, Faults faults) {
        own.forEach(
                (name, shares) -> faults.attempt(() -> unscaled(name, shares)).ifPresent(day -> {
                    double offPct = Math.abs(day.sum() - 100);
                    if (offPct > NOTED_SCALING_PCT) {
                        Severity severity = offPct > DOUBTFUL_SCALING_PCT ? Severity.WARNING : Severity.NOTE;
                        Text message = TEXTS.text("pattern.scaled", name, day.sum());
                        context.report(Finding.of(
                                        severity,
                                        "water.pattern_scaled",
                                        shares.get(0).row(),
                                        message)
                                .measuring(day.sum(), 100, Unit.PCT));
                    }
                }));
    }

    /** The name of the norm's pattern that is nearest to the peak factor; the larger on a tie. */
    String nearest(Zone zone, double kHour) {
        double leastGap = norm.keySet().stream()
                .flatMapToDouble(name -> factorOf(name).stream())
                .map(factor -> Math.abs(factor - kHour))
                .min()
                .orElseThrow(() -> Faults.refusal(zone, "pattern", TEXTS.text("pattern.noneNumbered")));
        return norm.keySet().stream()
                .filter(name -> factorOf(name).stream().anyMatch(factor -> Math.abs(factor - kHour) <= leastGap + TIE))
                .max(Comparator.comparingDouble(name -> factorOf(name).orElseThrow()))
                .orElseThrow();
    }

    /** In per cent of the day. A spreadsheet may have turned the name {@code 2} into {@code 2.0} or {@code 2,0}. */
    Day sharesPct(Zone zone, String name) {
        OptionalDouble factor = factorOf(name);
        List<Map.Entry<String, List<Share>>> known =
                Stream.concat(own.entrySet().stream(), norm.entrySet().stream()).toList();
        Map.Entry<String, List<Share>> found = known.stream()
                .filter(entry -> entry.getKey().equals(name)
                        || factor.isPresent() && !own.containsKey(name) && factor.equals(factorOf(entry.getKey())))
                .findFirst()
                .orElseThrow(() -> Faults.refusal(
                        zone,
                        "pattern",
                        TEXTS.text(
                                "pattern.unknown",
                                name,
                                known.stream().map(Map.Entry::getKey).toList())));
        return unscaled(found.getKey(), found.getValue()).scaledTo(100);
    }

    private static OptionalDouble factorOf(String name) {
        return name.matches("\\d{1,9}([.,]\\d+)?")
                ? OptionalDouble.of(Double.parseDouble(name.replace(',', '.')))
                : OptionalDouble.empty();
    }

    private static Day unscaled(String name, List<Share> shares) {
        List<Fault> faults = new ArrayList<>();
        Map<Integer, Double> byHour = new HashMap<>();
        for (Share share : shares) {
            if (byHour.put(share.hour(), share.pct()) != null) {
                faults.add(Fault.of(share.row(), "hour", TEXTS.text("pattern.hourTwice", name, share.hour())));
            }
        }
        ElementRef first = shares.get(0).row();
        List<Integer> missing =
                Day.hours().filter(hour -> !byHour.containsKey(hour)).boxed().toList();
        Day day = Day.of(hour -> byHour.getOrDefault(hour, 0.0));
        if (!missing.isEmpty()) {
            faults.add(Fault.of(first, "hour", TEXTS.text("pattern.hoursMissing", name, missing)));
        } else if (day.sum() <= 0 || shares.stream().anyMatch(share -> share.pct() < 0)) {
            faults.add(Fault.of(first, "share_pct", TEXTS.text("pattern.empty", name)));
        }
        Refusal.ifAny(faults);
        return day;
    }
}
