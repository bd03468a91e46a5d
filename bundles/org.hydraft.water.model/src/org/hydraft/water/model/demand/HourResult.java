package org.hydraft.water.model.demand;

import org.hydraft.core.results.ResultTable;

/**
 * One hour of the maximum day. The ids run from 0 to 23.
 *
 * @param supplyM3ph by the adopted schedule; with no tower, the demand
 */
public record HourResult(
        String id,
        double residentsM3ph,
        double enterprisesM3ph,
        double irrigationM3ph,
        double demandM3ph,
        double supplyM3ph) {
    public static final ResultTable<HourResult> TABLE = new ResultTable<>("water_hour_results", HourResult.class, "");
}
