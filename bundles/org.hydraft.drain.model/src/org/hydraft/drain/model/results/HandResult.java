package org.hydraft.drain.model.results;

import org.hydraft.core.results.ResultTable;

/** What the hand method makes of a branch, under the id of its last pipe. */
public record HandResult(
        String id,
        String collector,
        int rounds,
        double workingHeadM,
        double levelM,
        double flowLps,
        boolean converged) {
    public static final ResultTable<HandResult> TABLE = new ResultTable<>("drain_hand_results", HandResult.class, "");
}
