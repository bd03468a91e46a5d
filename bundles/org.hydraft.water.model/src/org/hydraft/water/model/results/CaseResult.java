package org.hydraft.water.model.results;

import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.results.ResultTable;

/**
 * A case as a whole. The dictating node and the heads are null where no node requires a head, and the hour and the
 * supplies where the demands are given.
 *
 * @param towerLps positive when the tower feeds the network
 */
public record CaseResult(
        String id,
        @Nullable String dictatingNode,
        @Nullable Double spareHeadM,
        @Nullable Double maxFreeHeadM,
        @Nullable Double energyUse,
        @Nullable Integer hour,
        @Nullable Double pumpLps,
        @Nullable Double towerLps) {
    public static final ResultTable<CaseResult> TABLE =
            new ResultTable<>("water_case_results", CaseResult.class, "water_cases");
}
