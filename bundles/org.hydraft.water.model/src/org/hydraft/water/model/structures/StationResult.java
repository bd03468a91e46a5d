package org.hydraft.water.model.structures;

import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.results.ResultTable;

/**
 * The duty of the pumping station. A head is null where no case gives it, and the counts without a pump curve.
 *
 * @param conduitSections unrounded
 */
public record StationResult(
        String id,
        double flowLps,
        @Nullable Double headM,
        @Nullable Double fireFlowLps,
        @Nullable Double fireHeadM,
        @Nullable Integer pumps,
        @Nullable Integer firePumps,
        @Nullable Integer standbyPumps,
        @Nullable Double conduitSections,
        @Nullable Integer crossConnections) {
    public static final ResultTable<StationResult> TABLE =
            new ResultTable<>("water_station_results", StationResult.class, "water_stations");
}
