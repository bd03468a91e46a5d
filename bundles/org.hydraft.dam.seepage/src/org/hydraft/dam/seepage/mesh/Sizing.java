package org.hydraft.dam.seepage.mesh;

import java.util.List;
import org.hydraft.model.geometry.PlanPoint;
import org.locationtech.jts.geom.Envelope;

/** The wanted size of the elements: an eighth at corners, a third along the free surface, growing away from both. */
public final class Sizing {
    private static final double GROWTH = 0.25;

    private final double largestM;
    private final List<PlanPoint> corners;
    private final List<PlanPoint> surface;

    public Sizing(double largestM, List<PlanPoint> corners, List<PlanPoint> surface) {
        this.largestM = largestM;
        this.corners = corners;
        this.surface = surface;
    }

    public Sizing scaled(double factor) {
        return new Sizing(largestM * factor, corners, surface);
    }

    double largestM() {
        return largestM;
    }

    double atM(double xM, double yM) {
        return Math.min(
                largestM,
                Math.min(
                        largestM / 8 + GROWTH * nearestM(corners, xM, yM),
                        largestM / 3 + GROWTH * nearestM(surface, xM, yM)));
    }

    /** The same within a box, without the points that are too far to matter there. */
    Sizing within(Envelope box) {
        Envelope reach = box.copy();
        reach.expandBy(largestM / GROWTH);
        return new Sizing(
                largestM,
                corners.stream().filter(at -> reach.contains(at.xM(), at.yM())).toList(),
                surface.stream().filter(at -> reach.contains(at.xM(), at.yM())).toList());
    }

    private static double nearestM(List<PlanPoint> points, double xM, double yM) {
        double least = Double.POSITIVE_INFINITY;
        for (PlanPoint point : points) {
            least = Math.min(least, (point.xM() - xM) * (point.xM() - xM) + (point.yM() - yM) * (point.yM() - yM));
        }
        return Math.sqrt(least);
    }
}
