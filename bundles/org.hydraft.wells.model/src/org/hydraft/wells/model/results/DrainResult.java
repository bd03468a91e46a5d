package org.hydraft.wells.model.results;

import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.results.ResultTable;

/**
 * The drain of a repair section, whose id it has.
 *
 * @param flushingRatio the velocity that it can give in the main, to the design velocity; null where nothing flows
 */
public record DrainResult(
        String id,
        String well,
        int diameterMm,
        double volumeM3,
        double fallM,
        double emptyingH,
        @Nullable Double flushingRatio) {
    public static final ResultTable<DrainResult> TABLE = new ResultTable<>("well_drain_results", DrainResult.class, "");
}
