package org.hydraft.water.model.demand;

import org.hydraft.core.results.ResultTable;

/** The flow of one of the fires that burn together. */
public record FireResult(String id, double outdoorLps, double indoorLps, double flowLps) {
    public static final ResultTable<FireResult> TABLE =
            new ResultTable<>("water_fire_results", FireResult.class, "water_fires");
}
