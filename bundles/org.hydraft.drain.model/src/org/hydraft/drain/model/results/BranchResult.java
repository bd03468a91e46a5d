package org.hydraft.drain.model.results;

import org.hydraft.core.results.ResultTable;

/**
 * The siphon of a branch, under the id of its last pipe.
 *
 * @param lossM from its farthest well to the chamber
 * @param heightM how far it may rise over the level in that well
 * @param vacuumM the greatest in it as it is laid, with the velocity head
 */
public record BranchResult(
        String id,
        String collector,
        int wells,
        double lossM,
        double heightM,
        double velocityHeadM,
        double crownM,
        double vacuumM) {
    public static final ResultTable<BranchResult> TABLE =
            new ResultTable<>("drain_siphon_results", BranchResult.class, "drain_pipes");
}
