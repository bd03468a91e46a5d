package org.hydraft.drain.model.results;

import org.hydraft.core.results.ResultTable;

/** @param headlossM the head at its start less that at its end */
public record SiphonPipeResult(String id, double flowLps, double velocityMps, double headlossM) {
    public static final ResultTable<SiphonPipeResult> TABLE =
            new ResultTable<>("drain_pipe_results", SiphonPipeResult.class, "drain_pipes");
}
