package org.hydraft.dam.model.section;

import java.util.List;
import java.util.stream.IntStream;
import org.hydraft.model.geometry.PlanPoint;

/** Geometry of points and runs of points in the section. */
public final class Lines {
    private Lines() {}

    /** The level of a line whose points are in order of rising x. It is level beyond its ends. */
    public static double levelAt(List<PlanPoint> line, double xM) {
        PlanPoint before = line.get(0);
        if (xM <= before.xM()) {
            return before.yM();
        }
        for (PlanPoint point : line) {
            if (xM <= point.xM()) {
                return new Edge(before, point).levelAt(xM);
            }
            before = point;
        }
        return before.yM();
    }

    /** The edges of a run of points. */
    public static List<Edge> edges(List<PlanPoint> run) {
        return IntStream.range(1, run.size())
                .mapToObj(i -> new Edge(run.get(i - 1), run.get(i)))
                .toList();
    }

    /** The edges round a ring, whose first point is not repeated. */
    public static List<Edge> around(List<PlanPoint> ring) {
        return IntStream.range(0, ring.size())
                .mapToObj(i -> new Edge(ring.get(i), ring.get((i + 1) % ring.size())))
                .toList();
    }

    /** Positive for a ring that runs anticlockwise. */
    public static double areaM2(List<PlanPoint> ring) {
        return around(ring).stream()
                .mapToDouble(
                        edge -> -edge.runM() * (edge.from().yM() + edge.to().yM()) / 2)
                .sum();
    }
}
