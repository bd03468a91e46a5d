package org.hydraft.water.model.operation;

import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.results.ResultTable;

/**
 * A fire at one junction. The heads are null where no source reaches it, or the network does not balance.
 *
 * @param lowestFreeHeadM among the junctions
 */
public record FireSweepResult(
        String id,
        String caseId,
        @Nullable Double freeHeadM,
        @Nullable Double lowestFreeHeadM,
        @Nullable String lowestNode,
        boolean ok) {
    public static final ResultTable<FireSweepResult> TABLE =
            new ResultTable<>("water_fire_sweep_results", FireSweepResult.class, "water_nodes");
}
