package org.hydraft.drawing.display;

import java.util.List;

/** An upright rectangle. */
public record Box(double left, double bottom, double right, double top) {
    public static Box sized(double left, double bottom, double width, double height) {
        return new Box(left, bottom, left + width, bottom + height);
    }

    /** The smallest that holds the points; for none, the origin. */
    public static Box around(List<Xy> points) {
        Xy first = points.isEmpty() ? Xy.ORIGIN : points.get(0);
        double left = first.x();
        double right = left;
        double bottom = first.y();
        double top = bottom;
        for (Xy point : points) {
            left = Math.min(left, point.x());
            right = Math.max(right, point.x());
            bottom = Math.min(bottom, point.y());
            top = Math.max(top, point.y());
        }
        return new Box(left, bottom, right, top);
    }

    public double width() {
        return right - left;
    }

    public double height() {
        return top - bottom;
    }

    public Xy centre() {
        return new Xy((left + right) / 2, (bottom + top) / 2);
    }

    /** Anticlockwise from the lower left. */
    public List<Xy> corners() {
        return List.of(new Xy(left, bottom), new Xy(right, bottom), new Xy(right, top), new Xy(left, top));
    }

    public Box grown(double margin) {
        return new Box(left - margin, bottom - margin, right + margin, top + margin);
    }

    public Box moved(Xy by) {
        return new Box(left + by.x(), bottom + by.y(), right + by.x(), top + by.y());
    }

    public Box union(Box other) {
        return new Box(
                Math.min(left, other.left),
                Math.min(bottom, other.bottom),
                Math.max(right, other.right),
                Math.max(top, other.top));
    }

    /** The point itself if it lies within. */
    public Xy nearest(Xy point) {
        return new Xy(Math.max(left, Math.min(right, point.x())), Math.max(bottom, Math.min(top, point.y())));
    }

    public boolean contains(Xy point) {
        return point.x() >= left && point.x() <= right && point.y() >= bottom && point.y() <= top;
    }

    public boolean contains(Box other) {
        return other.left >= left && other.right <= right && other.bottom >= bottom && other.top <= top;
    }

    public boolean intersects(Box other) {
        return other.left <= right && other.right >= left && other.bottom <= top && other.top >= bottom;
    }
}
