package org.hydraft.building.model;

import java.util.ArrayList;
import java.util.List;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.model.geometry.Polyline;
import org.hydraft.model.project.Link;
import org.hydraft.model.project.SpatialNode;

/** The oblique frontal isometry of schemes (GOST 2.317): x to the right, heights upwards and y at 45°, all at full length. */
public final class Axonometry {
    /** How far a metre of y goes to the right, and as far upwards. */
    public static final double DEPTH = Math.sqrt(0.5);

    private Axonometry() {}

    public static PlanPoint of(SpatialNode node) {
        return of(PlanPoint.of(node), node.getElevationM());
    }

    public static PlanPoint of(PlanPoint point, double elevationM) {
        return new PlanPoint(point.xM() + DEPTH * point.yM(), elevationM + DEPTH * point.yM());
    }

    /** A pipe rises evenly along its bends. */
    public static List<PlanPoint> course(Link<?> pipe) {
        SpatialNode from = (SpatialNode) pipe.getFrom();
        SpatialNode to = (SpatialNode) pipe.getTo();
        Polyline plan = Polyline.of(pipe);
        List<PlanPoint> course = new ArrayList<>(List.of(of(from)));
        double passedM = 0;
        for (int i = 1; i + 1 < plan.points().size(); i++) {
            passedM += plan.points().get(i - 1).distanceM(plan.points().get(i));
            double share = passedM == 0 ? 0 : passedM / plan.lengthM();
            course.add(of(
                    plan.points().get(i), from.getElevationM() + share * (to.getElevationM() - from.getElevationM())));
        }
        course.add(of(to));
        return course;
    }
}
