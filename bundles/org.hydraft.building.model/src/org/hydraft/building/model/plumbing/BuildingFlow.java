package org.hydraft.building.model.plumbing;

import org.hydraft.core.results.ResultTable;

/** The use of a building: {@code total}, {@code cold} or {@code hot} water, or its {@code drain}. */
public record BuildingFlow(
        String id, String building, String kind, double dayM3pd, double peakHourM3ph, double flowLps) {
    public static final ResultTable<BuildingFlow> TABLE =
            new ResultTable<>("plumbing_flow_results", BuildingFlow.class, "");
}
