package org.hydraft.drawing.label;

import org.hydraft.drawing.display.Box;
import org.hydraft.drawing.display.Xy;

/** A turned rectangle, by its centre, the direction of its length and its half sizes. */
record Shape(double x, double y, double cos, double sin, double halfLength, double halfHeight) {
    static Shape of(Xy centre, double angleDeg, double length, double height) {
        Xy unit = angleDeg == 0 ? new Xy(1, 0) : Xy.polar(1, angleDeg);
        return new Shape(centre.x(), centre.y(), unit.x(), unit.y(), length / 2, height / 2);
    }

    static Shape of(Box box) {
        return of(box.centre(), 0, box.width(), box.height());
    }

    static Shape line(Xy from, Xy to, double weight) {
        double length = from.distance(to);
        Xy unit = length == 0 ? new Xy(1, 0) : to.minus(from).times(1 / length);
        return new Shape((from.x() + to.x()) / 2, (from.y() + to.y()) / 2, unit.x(), unit.y(), length / 2, weight / 2);
    }

    Xy centre() {
        return new Xy(x, y);
    }

    Box bounds() {
        double across = reach(1, 0);
        double up = reach(0, 1);
        return new Box(x - across, y - up, x + across, y + up);
    }

    /** In the axes of the rectangle, where it is {@link #localBox()}. */
    Xy toLocal(Xy point) {
        return new Xy((point.x() - x) * cos + (point.y() - y) * sin, (point.y() - y) * cos - (point.x() - x) * sin);
    }

    Box localBox() {
        return new Box(-halfLength, -halfHeight, halfLength, halfHeight);
    }

    /** Half its extent along a unit vector. */
    private double reach(double dx, double dy) {
        return halfLength * Math.abs(cos * dx + sin * dy) + halfHeight * Math.abs(cos * dy - sin * dx);
    }

    /** By the separating axis theorem. */
    boolean overlaps(Shape other) {
        return !isApartFrom(other) && !other.isApartFrom(this);
    }

    private boolean isApartFrom(Shape other) {
        double dx = other.x - x;
        double dy = other.y - y;
        return Math.abs(dx * cos + dy * sin) >= halfLength + other.reach(cos, sin)
                || Math.abs(dy * cos - dx * sin) >= halfHeight + other.reach(-sin, cos);
    }
}
