package org.hydraft.model.geometry;

import org.hydraft.model.project.Node;

/** A point in plan coordinates, with x to the east and y to the north. */
public record PlanPoint(double xM, double yM) {
    public static PlanPoint of(Node node) {
        return new PlanPoint(node.getXM(), node.getYM());
    }

    public double distanceM(PlanPoint other) {
        return Math.hypot(other.xM - xM, other.yM - yM);
    }
}
