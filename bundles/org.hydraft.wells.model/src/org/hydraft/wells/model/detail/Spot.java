package org.hydraft.wells.model.detail;

/** A point in a well, in millimetres from the middle of its first fitting. */
public record Spot(int x, int y, int z) {
    public static final Spot ORIGIN = new Spot(0, 0, 0);

    public Spot moved(Direction direction, int mm) {
        Spot unit = direction.unit();
        return new Spot(x + mm * unit.x, y + mm * unit.y, z + mm * unit.z);
    }

    /** In plan. */
    public double distanceMm(Spot other) {
        return Math.hypot(x - other.x, y - other.y);
    }
}
