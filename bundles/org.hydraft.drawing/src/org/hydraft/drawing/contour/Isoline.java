package org.hydraft.drawing.contour;

import java.util.List;
import org.hydraft.model.geometry.PlanPoint;

/** A run of points of one level. A closed one ends where it starts. */
public record Isoline(double level, List<PlanPoint> points) {
    public Isoline {
        points = List.copyOf(points);
    }
}
