package org.hydraft.drain.model.results;

import org.hydraft.core.results.ResultTable;

/**
 * One well in one round of the hand method.
 *
 * @param branch the id of its last pipe
 * @param resistanceS2m5 of the well's path, by its own flow
 * @param neededHeadM its drawdown and the losses on its path
 */
public record HandRound(
        String id,
        String branch,
        int round,
        String well,
        double flowLps,
        double drawdownM,
        double resistanceS2m5,
        double neededHeadM,
        double workingHeadM,
        double newFlowLps) {
    public static final ResultTable<HandRound> TABLE = new ResultTable<>("drain_round_results", HandRound.class, "");
}
