package org.hydraft.basemap;

import java.util.List;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.model.geometry.Polyline;

/**
 * The network that drawn lines stand for. A node is where a line ends, where lines share a vertex, or where a node
 * of the project lies on a line; an end that touches another line splits it. Lines that merely cross stay apart,
 * since one pipe may pass over another.
 *
 * @param nodes first the nodes that were given, in their order, then the new ones
 */
public record Tracing(List<PlanPoint> nodes, List<Run> runs) {
    /** A link between two different nodes, by their places in the list. */
    public record Run(int from, int to, List<PlanPoint> bends) {}

    /** @param toleranceM points nearer than this are one */
    public static Tracing of(List<Polyline> lines, List<PlanPoint> givenNodes, double toleranceM) {
        return new Tracer(givenNodes, Math.max(toleranceM, 1e-6)).trace(lines);
    }
}
