package org.hydraft.sewer.design.rules;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.sewer.model.layout.Reach;

/**
 * What a reach has to do, and what is locked in it.
 *
 * @param yardCrownDepthM how deep the crown of the deepest yard sewer arrives at its upper manhole; 0 without one
 * @param hollows where the ground dips between its ends and it must still be covered
 */
public record Duty(
        Reach reach,
        double flowLps,
        Locks locks,
        double startDepthM,
        double yardCrownDepthM,
        List<Utility> utilities,
        List<Hollow> hollows) {
    /** A level of the ground along the reach. */
    public record Hollow(double distanceM, double groundM) {}

    /** Each is null where it is Hydraft's to choose. */
    public record Locks(
            @Nullable Double diameterMm,
            @Nullable Double slope,
            @Nullable Double invertStartM,
            @Nullable Double invertEndM) {
        /** An existing pipe, which is laid whatever rules it breaks. */
        public boolean existing() {
            return diameterMm != null && slope != null;
        }
    }

    double leastStartDepthM(double diameterMm, Rules rules) {
        return Math.max(rules.leastDepthM(diameterMm), Math.max(startDepthM, yardCrownDepthM + diameterMm / 1000));
    }
}
