package org.hydraft.ui.network.plan;

import java.util.Optional;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.model.project.Element;
import org.hydraft.model.project.Node;

/**
 * A point that the engineer gave, and what it holds on to.
 *
 * @param element the node or link that it lies on, if any
 */
public record Snap(PlanPoint point, Kind kind, Optional<Element> element) {

    /** What a point holds on to. */
    public enum Kind {
        NODE,
        LINK,
        /** A corner or an end in the underlay, or a corner of an area. */
        VERTEX,
        CROSSING,
        /** Anywhere on a line of the underlay or a side of an area. */
        LINE,
        GRID,
        FREE
    }

    public static Snap free(PlanPoint point) {
        return of(point, Kind.FREE);
    }

    public static Snap of(PlanPoint point, Kind kind) {
        return new Snap(Geometry.toMm(point), kind, Optional.empty());
    }

    public static Snap on(Node node) {
        return new Snap(PlanPoint.of(node), Kind.NODE, Optional.of(node));
    }
}
