package org.hydraft.water.model.demand;

import org.hydraft.core.results.ResultTable;

/** What one consumer draws in one hour of the maximum day. Hour 9 is 9:00 to 10:00. */
public record ConsumerHour(String id, int hour, double demandM3ph) {
    public static final ResultTable<ConsumerHour> TABLE =
            new ResultTable<>("water_consumer_hour_results", ConsumerHour.class, "");
}
