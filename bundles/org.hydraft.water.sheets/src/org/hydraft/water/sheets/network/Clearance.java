package org.hydraft.water.sheets.network;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.water.sheets.layout.Layout;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.strtree.STRtree;

/** Says where a scheme has room for a text at a fixed place. */
final class Clearance {
    private final STRtree pipes = new STRtree();
    private final STRtree nodes = new STRtree();
    private final STRtree rings = new STRtree();

    Clearance(Layout layout, List<Ring> allRings) {
        for (List<PlanPoint> course : layout.courses().values()) {
            IntStream.range(1, course.size()).forEach(i -> add(pipes, course.get(i - 1), course.get(i)));
        }
        layout.places().values().forEach(place -> add(nodes, place, place));
        allRings.forEach(ring -> add(rings, ring.middle(), ring.middle()));
    }

    boolean isOnlyNode(PlanPoint place, double reachM) {
        return count(nodes, place, reachM) == 1;
    }

    /** Dead ends and whole other rings may lie within a ring. */
    boolean isEmptyAround(Ring ring, double reachM) {
        return Stream.of(pipes, nodes, rings)
                        .mapToLong(index -> count(index, ring.middle(), reachM))
                        .sum()
                == 1;
    }

    private static void add(STRtree index, PlanPoint from, PlanPoint to) {
        index.insert(
                new Envelope(from.xM(), to.xM(), from.yM(), to.yM()),
                new LineSegment(from.xM(), from.yM(), to.xM(), to.yM()));
    }

    private static long count(STRtree index, PlanPoint at, double reachM) {
        Coordinate point = new Coordinate(at.xM(), at.yM());
        Envelope box = new Envelope(point);
        box.expandBy(reachM);
        List<?> near = index.query(box);
        return near.stream()
                .filter(item -> item instanceof LineSegment segment && segment.distance(point) <= reachM)
                .count();
    }
}
