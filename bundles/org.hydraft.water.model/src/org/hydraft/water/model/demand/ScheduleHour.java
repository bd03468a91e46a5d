package org.hydraft.water.model.demand;

import org.hydraft.core.results.ResultTable;

/**
 * One hour of a pump schedule, in per cent of the maximum day.
 *
 * @param storedPct the supply less the demand, summed from midnight to the end of the hour
 */
public record ScheduleHour(String id, int hour, double demandPct, double supplyPct, double storedPct) {
    public static final ResultTable<ScheduleHour> TABLE =
            new ResultTable<>("water_schedule_hour_results", ScheduleHour.class, "");
}
