package org.hydraft.water.model.structures;

import org.hydraft.core.results.ResultTable;

/**
 * The running sums from midnight to the end of an hour. The range of each is a regulating volume.
 *
 * @param towerM3 the station's supply less the demand
 * @param reservoirM3 the even inflow less the station's supply
 */
public record StorageHour(String id, double demandPct, double supplyPct, double towerM3, double reservoirM3) {
    public static final ResultTable<StorageHour> TABLE =
            new ResultTable<>("water_storage_hour_results", StorageHour.class, "");
}
