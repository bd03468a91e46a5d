package org.hydraft.sewer.model.results;

import org.hydraft.core.results.ResultTable;

/** A flow of the town: of the kind {@code residents}, a plant's {@code process}, {@code domestic} or {@code showers}, or {@code total}. */
public record TownFlow(
        String id,
        String kind,
        String plant,
        double dailyFlowM3pd,
        double meanFlowLps,
        double peakHourM3ph,
        double peakFlowLps) {
    public static final ResultTable<TownFlow> TABLE = new ResultTable<>("sewer_town_flow_results", TownFlow.class, "");

    /** The kind, and the id, of two of the rows. */
    public static final String RESIDENTS = "residents";

    public static final String TOTAL = "total";
}
