package org.hydraft.building.plumbing;

/** A limit that is met exactly counts as met, whatever rounding did on the way. */
final class Limits {
    private static final double ROUNDING = 1e-9;

    private Limits() {}

    static boolean exceeds(double value, double limit) {
        return value > limit + ROUNDING * Math.abs(limit);
    }
}
