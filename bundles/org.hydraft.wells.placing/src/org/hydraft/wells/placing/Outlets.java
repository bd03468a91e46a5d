package org.hydraft.wells.placing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.hydraft.wells.model.input.DeviceKind;

/** Places drains at the low points of repair sections, and air valves at the high points of mains. */
final class Outlets {
    /** Smaller pipes are pumped out (SNiP 2.04.02-84, 8.14). */
    private static final int LARGEST_UNDRAINED_MM = 250;
    /** A lesser hump of the ground is dug through. */
    private static final double HUMP_M = 0.5;
    /** A well this near to the lowest or highest level will do, since the pipe can be laid to fall to it. */
    private static final double SAME_LEVEL_M = 0.05;

    private static final int MOST_LEGS = 3;
    private static final double BESIDE_M = 8;

    private record Point(Span span, double distanceM, double groundM) {
        Optional<End> end() {
            return span.ends().stream()
                    .filter(end -> Math.abs(end.distanceM(0) - distanceM) < Line.SAME_WELL_M)
                    .min(Comparator.comparingDouble(end -> Math.abs(end.distanceM(0) - distanceM)));
        }

        /** The lower, the less there is to build. */
        int cost() {
            return end().map(end -> end.post.well && end.post.isOpen() ? end.post.ends.size() : 50)
                    .orElse(100);
        }

        /** A junction of many legs is full enough, so the outlet gets a well of its own beside it. */
        void fit(DeviceKind kind) {
            Optional<End> there = end();
            if (there.filter(end -> end.post.ends.size() > MOST_LEGS && !span.crossing)
                    .isPresent()) {
                End full = there.get();
                span.line.postAt(full.distanceM(Math.min(BESIDE_M, span.lengthM() / 2)));
                // On a pipe too short for another well, the roomier of its two takes it.
                Collections.min(
                                List.of(full, full.far()),
                                Comparator.comparingInt(
                                        (End end) -> end.post.isOpen() ? end.post.ends.size() : Integer.MAX_VALUE))
                        .fit(kind);
            } else {
                there.or(() -> span.line.leaving(span.line.postAt(distanceM), false))
                        .ifPresent(end -> end.fit(kind));
            }
        }
    }

    private Outlets() {}

    static boolean needsDrain(RepairSection section) {
        return section.spans().stream().anyMatch(span -> span.line.spec.dnMm() > LARGEST_UNDRAINED_MM);
    }

    static void place(Net net) {
        for (RepairSection section : RepairSection.of(net)) {
            if (needsDrain(section) && lacks(section, DeviceKind.DRAIN)) {
                lowest(points(section.spans()), Point::groundM).ifPresent(point -> point.fit(DeviceKind.DRAIN));
            }
        }
        for (RepairSection section : RepairSection.of(net)) {
            List<Point> main = points(section.spans().stream()
                    .filter(span -> span.line.duty.transmission())
                    .toList());
            if (lacks(section, DeviceKind.AIR_VALVE)) {
                List<Point> high = new ArrayList<>(humps(main));
                lowest(main, point -> -point.groundM).ifPresent(high::add);
                high.stream()
                        .filter(point -> point.end()
                                .filter(end ->
                                        end.post.has(DeviceKind.AIR_VALVE) && end.post.section == end.span.section)
                                .isEmpty())
                        .forEach(point -> new Point(
                                        point.span.line.spanAt(Math.min(point.distanceM, point.span.toM - 0.01)),
                                        point.distanceM,
                                        point.groundM)
                                .fit(DeviceKind.AIR_VALVE));
            }
        }
    }

    private static boolean lacks(RepairSection section, DeviceKind kind) {
        return section.ends().stream().noneMatch(end -> end.has(kind));
    }

    static DoubleSummaryStatistics levelsM(RepairSection section) {
        return points(section.spans()).stream().mapToDouble(Point::groundM).summaryStatistics();
    }

    private static List<Point> points(List<Span> spans) {
        return spans.stream()
                .flatMap(span -> DoubleStream.of(
                                span.crossing
                                        ? new double[] {span.fromM, span.toM}
                                        : span.line.conduit.samples(span.fromM, span.toM))
                        .mapToObj(atM -> new Point(span, atM, span.line.conduit.groundM(atM))))
                .toList();
    }

    private static Optional<Point> lowest(List<Point> points, ToDoubleFunction<Point> levelM) {
        double leastM = points.stream().mapToDouble(levelM).min().orElse(0);
        return points.stream()
                .filter(point -> levelM.applyAsDouble(point) <= leastM + SAME_LEVEL_M)
                .min(Comparator.comparingInt(Point::cost).thenComparingDouble(levelM));
    }

    /** The points from which the ground falls on both sides. The spans of a main lie end to end. */
    private static List<Point> humps(List<Point> points) {
        Map<Span, List<Point>> bySpan = points.stream()
                .collect(Collectors.groupingBy(
                        Point::span, LinkedHashMap::new, Collectors.toCollection(ArrayList::new)));
        List<Point> walk = new ArrayList<>();
        for (Span span : endToEnd(bySpan.keySet(), bySpan)) {
            walk.addAll(bySpan.getOrDefault(span, List.of()));
        }
        List<Point> humps = new ArrayList<>();
        double valleyM = Double.POSITIVE_INFINITY;
        Optional<Point> top = Optional.empty();
        for (Point point : walk) {
            if (top.filter(peak -> peak.groundM - point.groundM >= HUMP_M).isPresent()) {
                humps.add(top.get());
                top = Optional.empty();
                valleyM = point.groundM;
            }
            valleyM = Math.min(valleyM, point.groundM);
            if (point.groundM - valleyM >= HUMP_M
                    && top.filter(peak -> peak.groundM >= point.groundM).isEmpty()) {
                top = Optional.of(point);
            }
        }
        return humps;
    }

    /** From one end of the main; the points of a span that is walked backwards are turned round. */
    private static List<Span> endToEnd(Set<Span> spans, Map<Span, List<Point>> points) {
        Set<Span> left = new LinkedHashSet<>(spans);
        List<Span> ordered = new ArrayList<>();
        Optional<End> next = spans.stream()
                .flatMap(span -> span.ends().stream())
                .filter(end -> end.post.ends.stream()
                                .filter(other -> spans.contains(other.span))
                                .count()
                        == 1)
                .findFirst();
        while (next.isPresent()) {
            End end = next.get();
            left.remove(end.span);
            ordered.add(end.span);
            if (end.backward) {
                Collections.reverse(points.getOrDefault(end.span, new ArrayList<>()));
            }
            next = end.far().post.ends.stream()
                    .filter(other -> left.contains(other.span))
                    .findFirst();
        }
        return ordered;
    }
}
