package org.hydraft.basemap.dxf;

import org.hydraft.model.geometry.PlanPoint;

/** A point or a direction, in drawing units. */
record Vector(double x, double y, double z) {
    static final Vector ZERO = new Vector(0, 0, 0);
    static final Vector X = new Vector(1, 0, 0);
    static final Vector Y = new Vector(0, 1, 0);
    static final Vector Z = new Vector(0, 0, 1);

    static Vector heading(double angleRad) {
        return new Vector(Math.cos(angleRad), Math.sin(angleRad), 0);
    }

    Vector plus(Vector other) {
        return new Vector(x + other.x, y + other.y, z + other.z);
    }

    Vector minus(Vector other) {
        return plus(other.times(-1));
    }

    Vector times(double factor) {
        return new Vector(x * factor, y * factor, z * factor);
    }

    Vector cross(Vector other) {
        return new Vector(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    double length() {
        return Math.sqrt(x * x + y * y + z * z);
    }

    Vector unit() {
        return times(1 / length());
    }

    PlanPoint inPlan() {
        return new PlanPoint(x + 0.0, y + 0.0);
    }
}
