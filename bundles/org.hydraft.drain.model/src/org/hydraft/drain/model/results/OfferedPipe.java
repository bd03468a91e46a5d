package org.hydraft.drain.model.results;

import org.hydraft.core.results.ResultTable;

/** @param bends as in the table of pipes */
public record OfferedPipe(
        String id, String line, String from, String to, double innerDiameterMm, double firstFlowLps, String bends) {
    public static final ResultTable<OfferedPipe> TABLE =
            new ResultTable<>("drain_offer_pipe_results", OfferedPipe.class, "");
}
