package org.hydraft.dam.model.slope;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.hydraft.model.geometry.PlanPoint;

/**
 * A slip surface and its factor by one method.
 *
 * @param circle empty for a non-circular surface
 * @param base the feet of the sides of the slices, from the uphill end, in the section's own coordinates
 */
public record Slip(
        String methodId,
        SliceMethod method,
        Optional<SlipCircle> circle,
        List<PlanPoint> base,
        SlidingMass mass,
        Equilibrium equilibrium,
        double requiredFactor) {

    public double factor() {
        return equilibrium.factor();
    }

    public boolean ok() {
        return factor() >= requiredFactor;
    }

    /** The worst by the rigorous methods; by the others only if none of those has an answer. */
    public static Optional<Slip> governing(List<Slip> slips) {
        return slips.stream()
                .min(Comparator.<Slip, Boolean>comparing(slip -> !slip.method.isRigorous())
                        .thenComparingDouble(slip -> slip.factor() / slip.requiredFactor));
    }
}
