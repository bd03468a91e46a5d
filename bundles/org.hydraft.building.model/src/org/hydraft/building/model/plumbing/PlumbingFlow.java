package org.hydraft.building.model.plumbing;

import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.results.ResultTable;

/** A pipe of any system. */
public record PlumbingFlow(
        String id,
        @Nullable Integer fixtureCount,
        double flowLps,
        double diameterMm,
        @Nullable Double velocityMps,
        @Nullable Double lossM,
        @Nullable Double circulationLps,
        @Nullable Double capacityLps,
        @Nullable Double slope,
        @Nullable Double filling,
        @Nullable Boolean selfCleaning) {
    public static final ResultTable<PlumbingFlow> TABLE =
            new ResultTable<>("plumbing_pipe_results", PlumbingFlow.class, "plumbing_pipes");
}
