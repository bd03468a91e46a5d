package org.hydraft.sewer.model.layout;

import java.util.List;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.survey.Terrain;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.model.geometry.Polyline;

/**
 * The pipe between two manholes. Distances are from the upper one, along its design length.
 *
 * @param course in plan, from end to end; its length may differ from a given one
 */
public record Reach(String id, Place from, Place to, double lengthM, Polyline course) {
    public static final String TABLE = "sewer_pipes";

    public ElementRef element() {
        return new ElementRef(TABLE, id);
    }

    public PlanPoint pointAt(double distanceM) {
        double leftM = distanceM / lengthM * course.lengthM();
        List<PlanPoint> points = course.points();
        for (int i = 1; i < points.size(); i++) {
            PlanPoint start = points.get(i - 1);
            PlanPoint end = points.get(i);
            double legM = start.distanceM(end);
            if (leftM < legM) {
                return new PlanPoint(
                        start.xM() + (end.xM() - start.xM()) * leftM / legM,
                        start.yM() + (end.yM() - start.yM()) * leftM / legM);
            }
            leftM -= legM;
        }
        return to.at();
    }

    /** The terrain, tilted to meet the levels of the manholes; without one, a straight line. */
    public double groundM(double distanceM, Terrain terrain) {
        double bulgeM = terrain.levelM(pointAt(distanceM)).orElse(Double.NaN)
                - between(
                        terrain.levelM(from.at()).orElse(Double.NaN),
                        terrain.levelM(to.at()).orElse(Double.NaN),
                        distanceM);
        return between(from.groundM(), to.groundM(), distanceM) + (Double.isNaN(bulgeM) ? 0 : bulgeM);
    }

    /** What changes evenly from one end to the other. */
    public double between(double atStart, double atEnd, double distanceM) {
        return atStart + (atEnd - atStart) * distanceM / lengthM;
    }
}
