package org.hydraft.building.model.sprinklers;

import org.hydraft.core.results.ResultTable;

/** A pipe that carries water, worked from the node that it feeds back to the one that feeds it. */
public record ChainStep(
        String id,
        String section,
        String node,
        double headM,
        double dischargeLps,
        double flowLps,
        double diameterMm,
        double lengthM,
        double k1,
        double lossM,
        double riseM,
        String upstreamNode,
        double upstreamHeadM,
        boolean dictating) {
    public static final ResultTable<ChainStep> TABLE =
            new ResultTable<>("sprinkler_step_results", ChainStep.class, "sprinkler_pipes");
}
