package org.hydraft.drawing.display;

/** A point or a vector, with y upwards. Angles are degrees, anticlockwise from the x axis. */
public record Xy(double x, double y) {
    public static final Xy ORIGIN = new Xy(0, 0);

    public static Xy polar(double length, double angleDeg) {
        double radians = Math.toRadians(angleDeg);
        return new Xy(length * Math.cos(radians), length * Math.sin(radians));
    }

    public Xy plus(Xy other) {
        return plus(other.x, other.y);
    }

    public Xy plus(double dx, double dy) {
        return new Xy(x + dx, y + dy);
    }

    public Xy minus(Xy other) {
        return plus(-other.x, -other.y);
    }

    public Xy times(double factor) {
        return new Xy(x * factor, y * factor);
    }

    /** Turned about the origin. */
    public Xy rotated(double angleDeg) {
        if (angleDeg == 0) {
            return this;
        }
        Xy unit = polar(1, angleDeg);
        return new Xy(x * unit.x - y * unit.y, x * unit.y + y * unit.x);
    }

    /** That fraction of the way to the other point. */
    public Xy towards(Xy other, double fraction) {
        return plus((other.x - x) * fraction, (other.y - y) * fraction);
    }

    public double distance(Xy other) {
        return Math.sqrt((other.x - x) * (other.x - x) + (other.y - y) * (other.y - y));
    }

    public double angleDegTo(Xy other) {
        return Math.toDegrees(Math.atan2(other.y - y, other.x - x));
    }
}
