package org.hydraft.sewer.flows;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

/** The points where {@code a·x + b·y + c} is not positive. */
record HalfPlane(double a, double b, double c) {
    /** What lies no further than a point in some direction. */
    static HalfPlane behind(Coordinate point, double dx, double dy) {
        return new HalfPlane(dx, dy, -dx * point.x - dy * point.y);
    }

    double at(Coordinate point) {
        return a * point.x + b * point.y + c;
    }

    HalfPlane minus(HalfPlane other) {
        return new HalfPlane(a - other.a, b - other.b, c - other.c);
    }

    /** The part of a convex polygon that lies in it. */
    List<Coordinate> clip(List<Coordinate> polygon) {
        List<Coordinate> kept = new ArrayList<>();
        for (int i = 0; i < polygon.size(); i++) {
            Coordinate here = polygon.get(i);
            Coordinate next = polygon.get((i + 1) % polygon.size());
            if (at(here) <= 0) {
                kept.add(here);
            }
            if (at(here) * at(next) < 0) {
                kept.add(new LineSegment(here, next).pointAlong(at(here) / (at(here) - at(next))));
            }
        }
        return kept;
    }
}
