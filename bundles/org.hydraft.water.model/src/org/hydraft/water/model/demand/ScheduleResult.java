package org.hydraft.water.model.demand;

import org.hydraft.core.results.ResultTable;

/** The regulating volume that a pump schedule calls for, before the tower's reduction. */
public record ScheduleResult(String id, double regulatingPct, double regulatingM3) {
    public static final ResultTable<ScheduleResult> TABLE =
            new ResultTable<>("water_schedule_results", ScheduleResult.class, "");
}
