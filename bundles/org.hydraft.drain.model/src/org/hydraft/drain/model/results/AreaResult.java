package org.hydraft.drain.model.results;

import org.hydraft.core.results.ResultTable;

/** The place of an area where the water table is nearest to the ground. */
public record AreaResult(String id, double requiredDepthM, double leastDepthM, double xM, double yM, boolean ok) {
    public static final ResultTable<AreaResult> TABLE =
            new ResultTable<>("drain_area_results", AreaResult.class, "drain_areas");

    /** Negative where the water stands too high. */
    public double marginM() {
        return leastDepthM - requiredDepthM;
    }
}
