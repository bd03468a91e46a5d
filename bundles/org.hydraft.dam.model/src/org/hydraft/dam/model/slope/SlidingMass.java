package org.hydraft.dam.model.slope;

import java.util.List;

/**
 * The soil over a slip surface, from its uphill end. It slides towards +x: a left slope is mirrored first.
 *
 * @param drivingKn for a circle, the overturning moment over the radius; else the horizontal push, as in Janbu's method
 * @param depthM at its thickest
 */
public record SlidingMass(List<Slice> slices, double drivingKn, double depthM) {
    private static final double LEAST_M_ALPHA = 0.2;

    /** False where a rising base is so steep that its normal force means nothing (Whitman and Bailey, 1967). */
    public boolean hasSoundToe(double factor) {
        for (Slice slice : slices) {
            if (slice.sin() < 0 && slice.mAlpha(factor) < LEAST_M_ALPHA) {
                return false;
            }
        }
        return true;
    }
}
