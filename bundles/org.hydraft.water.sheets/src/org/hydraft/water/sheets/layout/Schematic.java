package org.hydraft.water.sheets.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.water.model.network.WaterNode;
import org.hydraft.water.model.network.WaterPipe;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * Evens a network out for a scheme, which is not to scale: long conduits shrink and short pipes grow to hold their
 * figures, while each pipe keeps its bearing as nearly as the rings allow.
 */
public final class Schematic {
    /** Lengths are brought within these multiples of the median. */
    private static final double SHORTEST = 0.8;

    private static final double LONGEST = 1.6;
    private static final int ROUNDS = 6;
    private static final int SWEEPS = 60;
    private static final double OVER_RELAXATION = 1.7;

    /** What one end of a pipe asks of a node: to lie this far from the other end. */
    private record Pull(int other, double dxM, double dyM, double weight) {}

    private final Layout start;
    private final List<WaterNode> nodes;
    private final Map<WaterNode, Integer> indices = new HashMap<>();
    private final double medianM;
    private final double[] xM;
    private final double[] yM;

    private Schematic(Layout start) {
        this.start = start;
        this.nodes = List.copyOf(start.places().keySet());
        nodes.forEach(node -> indices.put(node, indices.size()));
        this.medianM = start.pipeLengthM(0.5);
        this.xM = nodes.stream().mapToDouble(node -> start.place(node).xM()).toArray();
        this.yM = nodes.stream().mapToDouble(node -> start.place(node).yM()).toArray();
    }

    /** It has no more crossings of pipes than the plan has. Without coordinates, it is laid out from the pipes alone. */
    public static Layout of(Layout surveyed) {
        Layout start = surveyed.movedTo(surveyed.isSpread() ? surveyed.places() : Unfolding.of(surveyed));
        Schematic schematic = new Schematic(start);
        for (int round = 0; round < ROUNDS; round++) {
            schematic.relax();
        }
        long crossings = crossings(start);
        return DoubleStream.of(1, 0.7, 0.4, 0.15)
                .mapToObj(schematic::blended)
                .filter(layout -> crossings(layout) <= crossings)
                .findFirst()
                .orElse(start);
    }

    /** Least squares on the pipes' vectors, by successive over-relaxation. */
    private void relax() {
        List<List<Pull>> pulls = pulls();
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            for (int node = 0; node < xM.length; node++) {
                double weight = 0;
                double dxM = 0;
                double dyM = 0;
                for (Pull pull : pulls.get(node)) {
                    weight += pull.weight;
                    dxM += pull.weight * (xM[pull.other] + pull.dxM - xM[node]);
                    dyM += pull.weight * (yM[pull.other] + pull.dyM - yM[node]);
                }
                if (weight > 0) {
                    xM[node] += OVER_RELAXATION * dxM / weight;
                    yM[node] += OVER_RELAXATION * dyM / weight;
                }
            }
        }
    }

    private List<List<Pull>> pulls() {
        List<List<Pull>> pulls = new ArrayList<>();
        nodes.forEach(node -> pulls.add(new ArrayList<>()));
        for (WaterPipe pipe : start.courses().keySet()) {
            int from = indices.getOrDefault(pipe.getFrom(), 0);
            int to = indices.getOrDefault(pipe.getTo(), 0);
            PlanPoint a = start.place(pipe.getFrom());
            PlanPoint b = start.place(pipe.getTo());
            // A pipe whose ends coincide has no bearing; any slanting one keeps it off the streets.
            double bearing = a.equals(b) ? 1 + from + to : Math.atan2(b.yM() - a.yM(), b.xM() - a.xM());
            double nowM = Math.hypot(xM[to] - xM[from], yM[to] - yM[from]);
            double wantedM = Math.max(SHORTEST * medianM, Math.min(LONGEST * medianM, nowM));
            double weight = Math.pow(medianM / wantedM, 2);
            pulls.get(to).add(new Pull(from, wantedM * Math.cos(bearing), wantedM * Math.sin(bearing), weight));
            pulls.get(from).add(new Pull(to, -wantedM * Math.cos(bearing), -wantedM * Math.sin(bearing), weight));
        }
        return pulls;
    }

    private Layout blended(double share) {
        Map<WaterNode, PlanPoint> places = new LinkedHashMap<>();
        for (int i = 0; i < xM.length; i++) {
            PlanPoint was = start.place(nodes.get(i));
            places.put(
                    nodes.get(i),
                    new PlanPoint(was.xM() + share * (xM[i] - was.xM()), was.yM() + share * (yM[i] - was.yM())));
        }
        return start.movedTo(places);
    }

    private static long crossings(Layout layout) {
        GeometryFactory factory = new GeometryFactory();
        STRtree index = new STRtree();
        List<LineString> lines = new ArrayList<>();
        for (List<PlanPoint> course : layout.courses().values()) {
            LineString line = factory.createLineString(course.stream()
                    .map(point -> new Coordinate(point.xM(), point.yM()))
                    .toArray(Coordinate[]::new));
            index.insert(line.getEnvelopeInternal(), line);
            lines.add(line);
        }
        long count = 0;
        for (LineString line : lines) {
            for (Object near : index.query(line.getEnvelopeInternal())) {
                count += near instanceof LineString other && !meet(line, other) && line.intersects(other) ? 1 : 0;
            }
        }
        return count;
    }

    private static boolean meet(LineString a, LineString b) {
        return !Collections.disjoint(ends(a), ends(b));
    }

    private static List<Coordinate> ends(LineString line) {
        return List.of(line.getCoordinateN(0), line.getCoordinateN(line.getNumPoints() - 1));
    }
}
