package org.hydraft.sewer.manholes;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.sewer.model.layout.Reach;

/** The angles at which a sewer turns in plan. */
final class Bearings {
    /** A slighter bend is within the accuracy of the plan. */
    static final double LEAST_TURN_DEG = 1;

    private Bearings() {}

    /** From 0 for straight on to 180. */
    static double turnDeg(PlanPoint before, PlanPoint at, PlanPoint after) {
        if (before.equals(at) || after.equals(at)) {
            return 0;
        }
        double change = Math.atan2(after.yM() - at.yM(), after.xM() - at.xM())
                - Math.atan2(at.yM() - before.yM(), at.xM() - before.xM());
        return Math.abs(Math.IEEEremainder(Math.toDegrees(change), 360));
    }

    static double turnDeg(Reach entering, Reach leaving) {
        List<PlanPoint> before = entering.course().points();
        return turnDeg(
                before.get(before.size() - 2),
                leaving.from().at(),
                leaving.course().points().get(1));
    }

    /** The turn at each bend, by its distance along the reach. */
    static SortedMap<Double, Double> bendsDeg(Reach reach) {
        SortedMap<Double, Double> bends = new TreeMap<>();
        List<PlanPoint> points = reach.course().points().stream().distinct().toList();
        double runM = 0;
        for (int i = 1; i < points.size() - 1; i++) {
            runM += points.get(i - 1).distanceM(points.get(i));
            double turnDeg = turnDeg(points.get(i - 1), points.get(i), points.get(i + 1));
            if (turnDeg >= LEAST_TURN_DEG) {
                bends.put(runM * reach.lengthM() / reach.course().lengthM(), turnDeg);
            }
        }
        return bends;
    }
}
