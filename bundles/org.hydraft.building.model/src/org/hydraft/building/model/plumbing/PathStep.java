package org.hydraft.building.model.plumbing;

import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.results.ResultTable;

/** A pipe on the way from the inlet to the node that dictates the {@code cold}, {@code hot} or {@code fire} head. The dictating path sets the booster. */
public record PathStep(
        String id,
        String building,
        String path,
        @Nullable Integer fixtureCount,
        @Nullable Double probability,
        @Nullable Double alpha,
        double flowLps,
        double diameterMm,
        double velocityMps,
        double lengthM,
        double gradient,
        double lossM,
        boolean dictating) {
    public static final ResultTable<PathStep> TABLE =
            new ResultTable<>("plumbing_path_results", PathStep.class, "plumbing_pipes");
}
