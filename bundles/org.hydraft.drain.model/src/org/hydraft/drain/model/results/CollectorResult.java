package org.hydraft.drain.model.results;

import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.results.ResultTable;

/**
 * A chamber. The floor, the depth and the side are null without a suction diameter.
 *
 * @param maxCrownM the highest that the allowed vacuum lets its siphons rise, with no velocity head
 * @param minSideM for two suction bells
 */
public record CollectorResult(
        String id,
        double flowLps,
        double levelM,
        double maxCrownM,
        @Nullable Double floorM,
        @Nullable Double depthM,
        @Nullable Double minSideM) {
    public static final ResultTable<CollectorResult> TABLE =
            new ResultTable<>("drain_collector_results", CollectorResult.class, "drain_collectors");
}
