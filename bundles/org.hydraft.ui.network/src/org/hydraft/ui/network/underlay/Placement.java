package org.hydraft.ui.network.underlay;

import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.model.project.Underlay;
import org.hydraft.ui.network.plan.Geometry;

/** Where an underlay lies: the place of its origin, the metres in its unit, and its turn anticlockwise. */
public record Placement(PlanPoint origin, double scale, double rotationDeg) {

    public static Placement of(Underlay underlay) {
        return new Placement(
                new PlanPoint(underlay.getXM(), underlay.getYM()), underlay.getScale(), underlay.getRotationDeg());
    }

    public void applyTo(Underlay underlay) {
        underlay.setXM(origin.xM());
        underlay.setYM(origin.yM());
        underlay.setScale(scale);
        underlay.setRotationDeg(rotationDeg);
    }

    /** The place on the plan of a point of the underlay. */
    public PlanPoint place(double x, double y) {
        double cos = scale * Math.cos(Math.toRadians(rotationDeg));
        double sin = scale * Math.sin(Math.toRadians(rotationDeg));
        return new PlanPoint(origin.xM() + cos * x - sin * y, origin.yM() + sin * x + cos * y);
    }

    /** Moved, scaled and turned, so that what lies at two different points of the plan comes to lie at two others. */
    public Placement aligned(PlanPoint first, PlanPoint firstTarget, PlanPoint second, PlanPoint secondTarget) {
        double growth = firstTarget.distanceM(secondTarget) / first.distanceM(second);
        double turnDeg =
                Math.toDegrees(Geometry.angleRad(firstTarget, secondTarget) - Geometry.angleRad(first, second));
        PlanPoint moved =
                new Placement(firstTarget, growth, turnDeg).place(origin.xM() - first.xM(), origin.yM() - first.yM());
        return new Placement(Geometry.toMm(moved), scale * growth, Math.IEEEremainder(rotationDeg + turnDeg, 360));
    }

    /** Scaled about a point of the plan. */
    public Placement scaled(PlanPoint held, double growth) {
        return new Placement(Geometry.toMm(Geometry.between(held, origin, growth)), scale * growth, rotationDeg);
    }
}
