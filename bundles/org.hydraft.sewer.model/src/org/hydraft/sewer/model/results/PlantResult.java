package org.hydraft.sewer.model.results;

import org.hydraft.core.results.ResultTable;

/** The day of a plant, and the peaks of its three flows. */
public record PlantResult(
        String id, double dailyFlowM3pd, double processLps, double domesticLps, double showerLps, double peakFlowLps) {
    public static final ResultTable<PlantResult> TABLE =
            new ResultTable<>("sewer_plant_results", PlantResult.class, "sewer_plants");
}
