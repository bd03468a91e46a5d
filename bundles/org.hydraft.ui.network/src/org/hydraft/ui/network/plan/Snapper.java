package org.hydraft.ui.network.plan;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.model.project.Element;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;

/**
 * Finds the point that the pointer means: a node before a link, a corner, a crossing or a line of the underlay, and the grid.
 *
 * @param guides the lines of the underlay that meet an area
 * @param reachM how far an object attracts the pointer; 0 for not at all
 * @param gridM the step of the grid; 0 for none
 * @param targets the elements that may be snapped to
 */
public record Snapper(
        Plan plan,
        Function<Envelope, List<List<PlanPoint>>> guides,
        double reachM,
        double gridM,
        Predicate<Element> targets) {
    /** Crossings are sought among so many of the nearest segments. */
    private static final int MOST_SEGMENTS = 12;

    public Snap snap(PlanPoint pointer) {
        return node(pointer).or(() -> link(pointer)).or(() -> guide(pointer)).orElseGet(() -> onGrid(pointer));
    }

    /** Keeps due north, south, east or west of a point, unless the pointer is on a node. */
    public Snap snapSquare(PlanPoint from, PlanPoint pointer) {
        PlanPoint aim = square(from, pointer);
        return node(pointer)
                .or(() -> Plan.nearest(plan.links(), aim, reachM, targets).flatMap(link -> crossing(
                                from, aim, segments(List.of(link.points()), aim))
                        .map(point -> new Snap(Geometry.toMm(point), Snap.Kind.LINK, Optional.of(link.element())))))
                .or(() ->
                        crossing(from, aim, segments(lines(aim), aim)).map(point -> Snap.of(point, Snap.Kind.CROSSING)))
                .orElseGet(() -> {
                    Snap rounded = onGrid(aim);
                    PlanPoint at = rounded.point();
                    return Snap.of(
                            aim.yM() == from.yM()
                                    ? new PlanPoint(at.xM(), from.yM())
                                    : new PlanPoint(from.xM(), at.yM()),
                            rounded.kind());
                });
    }

    private static PlanPoint square(PlanPoint from, PlanPoint pointer) {
        return Math.abs(pointer.xM() - from.xM()) >= Math.abs(pointer.yM() - from.yM())
                ? new PlanPoint(pointer.xM(), from.yM())
                : new PlanPoint(from.xM(), pointer.yM());
    }

    private Optional<PlanPoint> crossing(PlanPoint from, PlanPoint aim, List<LineSegment> segments) {
        double lengthM = from.distanceM(aim);
        if (lengthM <= reachM) {
            return Optional.empty();
        }
        LineSegment ray = Geometry.segment(from, Geometry.between(from, aim, 1 + reachM / lengthM));
        return closest(segments.stream().flatMap(segment -> Stream.ofNullable(segment.intersection(ray))), aim);
    }

    private Optional<Snap> node(PlanPoint pointer) {
        return Plan.nearest(plan.nodes(), pointer, reachM, targets)
                .map(trace -> new Snap(trace.start(), Snap.Kind.NODE, Optional.of(trace.element())));
    }

    /** Along a link, the pointer still prefers its bends, and where the underlay crosses it. */
    private Optional<Snap> link(PlanPoint pointer) {
        return Plan.nearest(plan.links(), pointer, reachM, targets).map(link -> {
            List<PlanPoint> course = link.points();
            PlanPoint point = closest(
                            course.subList(1, course.size() - 1).stream().map(Geometry::coordinate), pointer)
                    .or(() -> crossings(segments(List.of(course), pointer), segments(lines(pointer), pointer), pointer))
                    .orElseGet(() -> Geometry.nearest(
                                    course,
                                    onGrid(pointer).point().distanceM(pointer) <= reachM
                                            ? onGrid(pointer).point()
                                            : pointer)
                            .point());
            return new Snap(Geometry.toMm(point), Snap.Kind.LINK, Optional.of(link.element()));
        });
    }

    private Optional<Snap> guide(PlanPoint pointer) {
        List<LineSegment> near = segments(lines(pointer), pointer);
        return closest(near.stream().flatMap(segment -> Stream.of(segment.p0, segment.p1)), pointer)
                .map(point -> Snap.of(point, Snap.Kind.VERTEX))
                .or(() -> crossings(near, near, pointer).map(point -> Snap.of(point, Snap.Kind.CROSSING)))
                .or(() -> closest(
                                near.stream().map(segment -> segment.closestPoint(Geometry.coordinate(pointer))),
                                pointer)
                        .map(point -> Snap.of(point, Snap.Kind.LINE)));
    }

    private Optional<PlanPoint> crossings(List<LineSegment> some, List<LineSegment> others, PlanPoint pointer) {
        return closest(
                some.stream().flatMap(one -> others.stream()
                        .filter(other -> other != one)
                        .flatMap(other -> Stream.ofNullable(one.intersection(other)))),
                pointer);
    }

    private List<List<PlanPoint>> lines(PlanPoint pointer) {
        Envelope area = Geometry.around(pointer, reachM);
        Stream<List<PlanPoint>> outlines = plan.areas().within(area).stream()
                .filter(trace -> targets.test(trace.element()))
                .map(Trace::points);
        return Stream.concat(guides.apply(area).stream(), outlines).toList();
    }

    private List<LineSegment> segments(List<List<PlanPoint>> lines, PlanPoint pointer) {
        Coordinate at = Geometry.coordinate(pointer);
        return lines.stream()
                .flatMap(line ->
                        IntStream.range(1, line.size()).mapToObj(i -> Geometry.segment(line.get(i - 1), line.get(i))))
                .filter(segment -> segment.distance(at) <= reachM)
                .sorted(Comparator.comparingDouble(segment -> segment.distance(at)))
                .limit(MOST_SEGMENTS)
                .toList();
    }

    private Optional<PlanPoint> closest(Stream<Coordinate> candidates, PlanPoint pointer) {
        return candidates
                .map(Geometry::point)
                .filter(point -> point.distanceM(pointer) <= reachM)
                .min(Comparator.comparingDouble(pointer::distanceM));
    }

    private Snap onGrid(PlanPoint pointer) {
        return gridM == 0
                ? Snap.free(pointer)
                : Snap.of(
                        new PlanPoint(Math.rint(pointer.xM() / gridM) * gridM, Math.rint(pointer.yM() / gridM) * gridM),
                        Snap.Kind.GRID);
    }
}
