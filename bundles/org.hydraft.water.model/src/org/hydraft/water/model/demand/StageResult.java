package org.hydraft.water.model.demand;

import org.hydraft.core.results.ResultTable;

/**
 * The station's supply in one stage of a schedule.
 *
 * @param supplyPct in an hour, as a share of the maximum day
 */
public record StageResult(String id, double supplyPct, double supplyLps, String schedule, String hours) {
    public static final ResultTable<StageResult> TABLE =
            new ResultTable<>("water_stage_results", StageResult.class, "water_pump_stages");
}
