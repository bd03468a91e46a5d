package org.hydraft.water.model.structures;

import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.results.ResultTable;

/**
 * One way to feed the town: {@code single}, {@code series} or {@code parallel}. The upper figures are null for the first.
 *
 * @param splitLevelM the highest ground of the lower zone
 * @param lowerFlowLps of the main pumps, or of the lower zone's own
 * @param upperFlowLps of the booster, or of the upper zone's own pumps
 * @param powerKw given to the water
 * @param savingPct of that power, against one zone
 */
public record ZoningResult(
        String id,
        @Nullable Double splitLevelM,
        double lowerFlowLps,
        double lowerHeadM,
        @Nullable Double upperFlowLps,
        @Nullable Double upperHeadM,
        double maxFreeHeadM,
        double powerKw,
        double savingPct,
        double energyUse) {
    public static final ResultTable<ZoningResult> TABLE =
            new ResultTable<>("water_zoning_results", ZoningResult.class, "");
}
