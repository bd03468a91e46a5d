package org.hydraft.basemap;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydraft.basemap.Tracing.Run;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.model.geometry.Polyline;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.quadtree.Quadtree;

/** Finds the nodes of drawn lines, then cuts the lines at them. */
final class Tracer {
    /** A node that lies on a line: beside which segment, and how far along it. */
    private record Stop(int node, int segment, double share, double offM) {}

    private final List<PlanPoint> nodes = new ArrayList<>();
    private final Quadtree nodeIndex = new Quadtree();
    private final List<Run> runs = new ArrayList<>();
    private final Map<List<Integer>, List<Run>> runsByEnds = new HashMap<>();
    private final int givenCount;
    private final double toleranceM;

    Tracer(List<PlanPoint> givenNodes, double toleranceM) {
        this.toleranceM = toleranceM;
        this.givenCount = givenNodes.size();
        givenNodes.forEach(this::addNode);
    }

    Tracing trace(List<Polyline> drawn) {
        List<Polyline> lines =
                drawn.stream().filter(line -> line.lengthM() > toleranceM).toList();
        for (Polyline line : lines) {
            nodeAt(line.points().get(0));
            nodeAt(line.points().get(line.points().size() - 1));
        }
        addSharedVertices(lines);
        lines.forEach(line -> cut(line.points()));
        return withoutUnusedNodes();
    }

    private int addNode(PlanPoint at) {
        nodeIndex.insert(near(at, at), nodes.size());
        nodes.add(at);
        return nodes.size() - 1;
    }

    private Envelope near(PlanPoint a, PlanPoint b) {
        Envelope box = new Envelope(a.xM(), b.xM(), a.yM(), b.yM());
        box.expandBy(toleranceM);
        return box;
    }

    private static Stream<Integer> within(Quadtree index, Envelope box) {
        List<?> found = index.query(box);
        return found.stream().map(Integer.class::cast).sorted();
    }

    private int nodeAt(PlanPoint at) {
        return within(nodeIndex, near(at, at))
                .filter(node -> nodes.get(node).distanceM(at) <= toleranceM)
                .min(Comparator.comparingDouble(node -> nodes.get(node).distanceM(at)))
                .orElseGet(() -> addNode(at));
    }

    /** A vertex joins lines only where they part there: a line that was drawn twice gets no node at each bend. */
    private void addSharedVertices(List<Polyline> lines) {
        List<List<PlanPoint>> corners = new ArrayList<>();
        Quadtree index = new Quadtree();
        for (Polyline line : lines) {
            int earlier = corners.size();
            for (int i = 1; i < line.points().size() - 1; i++) {
                List<PlanPoint> corner = line.points().subList(i - 1, i + 2);
                PlanPoint at = corner.get(1);
                if (within(index, near(at, at))
                        .filter(other -> other < earlier)
                        .map(corners::get)
                        .anyMatch(other -> other.get(1).distanceM(at) <= toleranceM && !isSameCourse(other, corner))) {
                    nodeAt(at);
                }
                index.insert(near(at, at), corners.size());
                corners.add(corner);
            }
        }
    }

    private boolean isSameCourse(List<PlanPoint> a, List<PlanPoint> b) {
        int last = a.size() - 1;
        return a.size() == b.size()
                && (IntStream.rangeClosed(0, last).allMatch(i -> a.get(i).distanceM(b.get(i)) <= toleranceM)
                        || IntStream.rangeClosed(0, last)
                                .allMatch(i -> a.get(i).distanceM(b.get(last - i)) <= toleranceM));
    }

    private void cut(List<PlanPoint> points) {
        List<Stop> stops = new ArrayList<>();
        stops.add(new Stop(nodeAt(points.get(0)), 0, 0, 0));
        for (int i = 0; i < points.size() - 1; i++) {
            stops.addAll(stopsOn(points, i));
        }
        stops.add(new Stop(nodeAt(points.get(points.size() - 1)), points.size() - 2, 1, 0));
        for (int i = 1; i < stops.size(); i++) {
            Stop from = stops.get(i - 1);
            Stop to = stops.get(i);
            addRun(
                    from.node,
                    to.node,
                    points.subList(from.segment + 1, to.segment + 1).stream()
                            .filter(bend -> bend.distanceM(nodes.get(from.node)) > toleranceM
                                    && bend.distanceM(nodes.get(to.node)) > toleranceM)
                            .toList());
        }
    }

    private List<Stop> stopsOn(List<PlanPoint> points, int segment) {
        PlanPoint a = points.get(segment);
        PlanPoint b = points.get(segment + 1);
        LineSegment line = new LineSegment(a.xM(), a.yM(), b.xM(), b.yM());
        return within(nodeIndex, near(a, b))
                .map(node -> {
                    Coordinate at =
                            new Coordinate(nodes.get(node).xM(), nodes.get(node).yM());
                    return new Stop(node, segment, line.segmentFraction(at), line.distance(at));
                })
                .filter(stop -> stop.offM <= toleranceM)
                .sorted(Comparator.comparingDouble(Stop::share).thenComparingDouble(Stop::offM))
                .toList();
    }

    private void addRun(int from, int to, List<PlanPoint> bends) {
        if (from == to) {
            // A ring that touches one node only needs a second, since no link may end where it starts.
            if (bends.size() > 1) {
                int half = bends.size() / 2;
                int middle = addNode(bends.get(half));
                addRun(from, middle, bends.subList(0, half));
                addRun(middle, to, bends.subList(half + 1, bends.size()));
            }
            return;
        }
        List<Run> parallel =
                runsByEnds.computeIfAbsent(List.of(Math.min(from, to), Math.max(from, to)), ends -> new ArrayList<>());
        if (parallel.stream().noneMatch(other -> isSameCourse(other.bends(), bends))) {
            Run run = new Run(from, to, List.copyOf(bends));
            parallel.add(run);
            runs.add(run);
        }
    }

    private Tracing withoutUnusedNodes() {
        List<PlanPoint> kept = new ArrayList<>(nodes.subList(0, givenCount));
        Map<Integer, Integer> places = new HashMap<>();
        IntUnaryOperator place = node -> node < givenCount
                ? node
                : places.computeIfAbsent(node, first -> {
                    kept.add(nodes.get(first));
                    return kept.size() - 1;
                });
        List<Run> renumbered = new ArrayList<>();
        runs.forEach(
                run -> renumbered.add(new Run(place.applyAsInt(run.from()), place.applyAsInt(run.to()), run.bends())));
        return new Tracing(List.copyOf(kept), List.copyOf(renumbered));
    }
}
