package org.hydraft.water.sheets.route;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.model.geometry.Polyline;
import org.hydraft.water.model.network.WaterNode;
import org.hydraft.water.model.network.WaterPipe;

/** A pipe as a route passes it. */
public record Leg(WaterPipe pipe, boolean forward) {
    public WaterNode start() {
        return forward ? pipe.getFrom() : pipe.getTo();
    }

    public WaterNode end() {
        return forward ? pipe.getTo() : pipe.getFrom();
    }

    public Leg reversed() {
        return new Leg(pipe, !forward);
    }

    /** Its points in plan, from its start. */
    public List<PlanPoint> course() {
        List<PlanPoint> points = new ArrayList<>(Polyline.of(pipe).points());
        if (!forward) {
            Collections.reverse(points);
        }
        return points;
    }
}
