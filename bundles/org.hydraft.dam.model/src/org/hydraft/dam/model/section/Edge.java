package org.hydraft.dam.model.section;

import java.util.Optional;
import org.hydraft.model.geometry.PlanPoint;

/** A straight line between two points. The edges of a zone have it on their left. */
public record Edge(PlanPoint from, PlanPoint to) {
    public double runM() {
        return to.xM() - from.xM();
    }

    public double riseM() {
        return to.yM() - from.yM();
    }

    public double lengthM() {
        return Math.sqrt(runM() * runM() + riseM() * riseM());
    }

    public Edge reversed() {
        return new Edge(to, from);
    }

    public PlanPoint at(double share) {
        return share == 1 ? to : new PlanPoint(from.xM() + share * runM(), from.yM() + share * riseM());
    }

    /** Of its line, which must not be vertical. */
    public double levelAt(double xM) {
        return from.yM() + riseM() * (xM - from.xM()) / runM();
    }

    /** Where the point falls along its line: 0 at its start and 1 at its end. */
    public double shareOf(PlanPoint point) {
        return ((point.xM() - from.xM()) * runM() + (point.yM() - from.yM()) * riseM())
                / (runM() * runM() + riseM() * riseM());
    }

    /** How far the point is to the left of its line. */
    public double offsetM(PlanPoint point) {
        return ((point.yM() - from.yM()) * runM() - (point.xM() - from.xM()) * riseM()) / lengthM();
    }

    public double distanceM(PlanPoint point) {
        return new Edge(at(Math.max(0, Math.min(1, shareOf(point)))), point).lengthM();
    }

    /** Where it passes through a level, its ends included. A level edge passes through none. */
    public Optional<PlanPoint> atLevel(double levelM) {
        double share = (levelM - from.yM()) / riseM();
        return share >= 0 && share <= 1 ? Optional.of(new PlanPoint(at(share).xM(), levelM)) : Optional.empty();
    }
}
