package org.hydraft.water.model.balance;

import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.water.model.demand.CaseLoad;
import org.hydraft.water.model.network.CaseKind;

/**
 * What is asked of the network in one case. The arrays are by node, and are not to be changed.
 *
 * @param load null where the demands are given
 * @param isFire whether it is a fire case, or a given one that requires no more head than a fire does
 * @param demandsLps net draws, with supplies negative
 * @param fixedHeadsM NaN where the head is free, and at a tower that is held at its level
 * @param requiredHeadsM NaN where none is required
 * @param fed false in the parts that have no source and draw nothing; their heads are unknown
 * @param towerAbovePeakM where the tower's level sets the heads, how far that lies above its head in the peak case
 */
public record NetworkCase(
        String id,
        @Nullable CaseLoad load,
        boolean isFire,
        double[] demandsLps,
        double[] fixedHeadsM,
        double[] requiredHeadsM,
        boolean[] fed,
        @Nullable Double towerAbovePeakM) {
    public ElementRef ref() {
        return new ElementRef("water_cases", id);
    }

    public boolean isFixed(int node) {
        return !Double.isNaN(fixedHeadsM[node]);
    }

    public boolean requiresHead(int node) {
        return fed[node] && !Double.isNaN(requiredHeadsM[node]);
    }

    /** The same under another id, and with other nodes fed. */
    public NetworkCase as(String otherId, boolean[] otherFed) {
        return new NetworkCase(
                otherId, load, isFire, demandsLps, fixedHeadsM, requiredHeadsM, otherFed, towerAbovePeakM);
    }

    /** By its kind, or where the demands are given, by its name. */
    public boolean isPeak() {
        CaseLoad computed = load;
        return computed == null ? id.equals("peak") : computed.kind() == CaseKind.PEAK;
    }
}
