package org.hydraft.wells.placing;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.core.results.Step;
import org.hydraft.core.text.Text;
import org.hydraft.core.text.Unit;
import org.hydraft.water.model.Clauses;
import org.hydraft.wells.model.input.DeviceKind;
import org.hydraft.wells.model.input.WellSettings;

/** Places hydrants by their reach, and standpipes (SNiP 2.04.02-84, 8.16 and 8.20). */
final class Hydrants {
    static final int LARGEST_MM = 400;
    private static final int LARGEST_STANDARD_MM = 300;
    private static final int SMALLEST_MM = 100;
    private static final int MOST_NAMED = 12;
    private static final double STANDPIPE_GAP_M = 180;
    private static final double LEAST_REACH_M = 20;
    private static final Text CLAUSE = Clauses.norm("8.16");

    private final SolverContext context;
    private final Net net;
    private final Map<Integer, Double> reachM = new TreeMap<>();
    private final Set<Line> stagnant = new LinkedHashSet<>();
    private final Spacing hydrants;

    Hydrants(SolverContext context, Net net) {
        this.context = context;
        this.net = net;
        net.lines().stream()
                .filter(Hydrants::inStreet)
                .map(line -> line.duty.storeys())
                .distinct()
                .sorted()
                .forEach(storeys -> reachM.put(storeys, reach(storeys)));
        findStagnant();
        hydrants = new Spacing(
                net, DeviceKind.HYDRANT, this::takesHydrants, post -> post.largestMm() <= LARGEST_MM, this::reachOf);
    }

    private double reachOf(Line line) {
        return reachM.getOrDefault(line.duty.storeys(), LEAST_REACH_M);
    }

    private double reach(int storeys) {
        WellSettings settings = context.settings(WellSettings.class);
        double metres = context.record(Step.of("wells.reach", ElementRef.NONE, Words.say("step.reach", storeys))
                        .given("k", settings.getHoseFactor(), Unit.NONE, Words.say("term.k"))
                        .given("L", settings.getHoseM(), Unit.M, Words.say("term.hose"))
                        .given("r", settings.getJetM(), Unit.M, Words.say("term.jet"))
                        .given("n", storeys, Unit.NONE, Words.say("term.storeys"))
                        .under(Clauses.book("5.1"))
                        .calculate("R = k * L + r - 3 * (n + 1)", Unit.M))
                .value();
        if (metres < LEAST_REACH_M) {
            context.report(Words.warning("reach", ElementRef.setting("wells.hose_m"), storeys, metres, LEAST_REACH_M)
                    .measuring(metres, LEAST_REACH_M, Unit.M)
                    .under(CLAUSE));
        }
        return Math.max(LEAST_REACH_M, metres);
    }

    /** Peels off the dead ends that nobody draws from. A network with no draw at all is only a sketch, and keeps them. */
    private void findStagnant() {
        if (net.nodes.values().stream().noneMatch(post -> post.draws)) {
            return;
        }
        Deque<Post> waiting = new ArrayDeque<>(net.nodes.values());
        while (!waiting.isEmpty()) {
            Post node = waiting.remove();
            List<Line> live = node.ends.stream()
                    .map(End::line)
                    .filter(line -> !stagnant.contains(line))
                    .toList();
            if (live.size() == 1 && !node.draws && !node.source) {
                stagnant.add(live.get(0));
                waiting.add(net.node(live.get(0).conduit.pipe.getFrom()));
                waiting.add(net.node(live.get(0).conduit.pipe.getTo()));
            }
        }
    }

    private static boolean inStreet(Line line) {
        return line.number == 1 && !line.duty.transmission();
    }

    private boolean takesHydrants(Span span) {
        int dnMm = span.line.spec.dnMm();
        return inStreet(span.line)
                && !span.crossing
                && dnMm >= SMALLEST_MM
                && dnMm <= LARGEST_MM
                && !stagnant.contains(span.line);
    }

    void place() {
        hydrants.place();
        Predicate<Span> served = span -> inStreet(span.line) && !span.crossing && span.line.duty.standpipes();
        // Sharing the wells of the hydrants saves building as many again.
        net.posts().stream()
                .filter(post -> post.hydrant && post.ends.stream().anyMatch(end -> served.test(end.span)))
                .forEach(post -> post.fit(DeviceKind.STANDPIPE));
        new Spacing(net, DeviceKind.STANDPIPE, served, post -> true, line -> STANDPIPE_GAP_M).place();
    }

    /** @param whole whether the wells are meant to cover the whole network */
    void check(boolean whole) {
        net.lines().stream().filter(Hydrants::inStreet).forEach(line -> check(line, whole));
        if (whole) {
            explainAbsence("hydrant_small_pipe", line -> line.spec.dnMm() < SMALLEST_MM);
            explainAbsence("no_steady_flow", line -> line.spec.dnMm() >= SMALLEST_MM && stagnant.contains(line));
            Blocks.unreached(net.lines().stream().filter(Hydrants::inStreet).toList(), this::reachOf)
                    .forEach(context::report);
            for (Spacing.Gap gap : hydrants.longGaps()) {
                Line line = gap.chain().get(0).line();
                context.report(Words.warning("hydrant_gap", line.ref(), line.id(), gap.wholeM(), gap.limitM())
                        .measuring(gap.wholeM(), gap.limitM(), Unit.M)
                        .under(CLAUSE));
            }
        }
    }

    private void check(Line line, boolean whole) {
        int dnMm = line.spec.dnMm();
        boolean hasOwn = line.spans.values().stream()
                .flatMap(span -> span.ends().stream())
                .anyMatch(end -> end.post.hydrant && (!end.post.place.isNode() || end.post.ends.size() == 1));
        if (hasOwn && stagnant.contains(line)) {
            context.report(
                    Words.warning("hydrant_dead_end", line.ref(), line.id()).under(CLAUSE));
        } else if (hasOwn && dnMm > LARGEST_STANDARD_MM && dnMm <= LARGEST_MM) {
            context.report(
                    Words.note("hydrant_welded", line.ref(), line.id(), dnMm).under(CLAUSE));
        } else if (whole && dnMm > LARGEST_MM) {
            context.report(Words.warning("companion_line", line.ref(), line.id(), dnMm)
                    .measuring(dnMm, LARGEST_MM, Unit.MM)
                    .under(Clauses.norm("8.7")));
        }
    }

    /** One note for all such pipes, at the first of them. */
    private void explainAbsence(String rule, Predicate<Line> passedOver) {
        List<Line> lines = net.lines().stream()
                .filter(Hydrants::inStreet)
                .filter(passedOver)
                .toList();
        if (!lines.isEmpty()) {
            context.report(Words.note(
                    rule,
                    lines.get(0).ref(),
                    lines.size(),
                    lines.stream().limit(MOST_NAMED).map(Line::id).toList()));
        }
    }
}
