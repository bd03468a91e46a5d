package org.hydraft.building.model.sprinklers;

import org.hydraft.core.results.ResultTable;

/** A pipe. Only its flow has a sign. */
public record FlowInPipe(
        String id,
        double flowLps,
        double velocityMps,
        double lossM,
        double diameterMm,
        double lengthM,
        String section) {
    public static final ResultTable<FlowInPipe> TABLE =
            new ResultTable<>("sprinkler_pipe_results", FlowInPipe.class, "sprinkler_pipes");
}
