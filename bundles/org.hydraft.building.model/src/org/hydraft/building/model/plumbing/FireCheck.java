package org.hydraft.building.model.plumbing;

import org.hydraft.core.results.ResultTable;

/** A building at its design flow with the worst hose reels running. */
public record FireCheck(
        String id,
        int jets,
        double jetLps,
        double inletFlowLps,
        double meterLossM,
        boolean meterBypass,
        double requiredHeadM,
        String dictatingReel,
        String runningReels,
        double pumpHeadM) {
    public static final ResultTable<FireCheck> TABLE = new ResultTable<>("plumbing_fire_results", FireCheck.class, "");
}
