package org.hydraft.water.model.balance;

import org.hydraft.core.results.ResultTable;

/**
 * A pipe of a ring at the start of a round, with clockwise flows and losses positive. Rounds are listed until the
 * misclosures are within the limits of hand calculation.
 *
 * @param id the ring
 * @param correctionLps what the round adds to the flow, from this ring and its neighbour together
 */
public record RoundPipe(
        String id, String caseId, int round, String pipe, double flowLps, double headlossM, double correctionLps) {
    public static final ResultTable<RoundPipe> TABLE =
            new ResultTable<>("water_round_pipe_results", RoundPipe.class, "");
}
