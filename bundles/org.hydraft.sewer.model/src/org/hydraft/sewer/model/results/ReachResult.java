package org.hydraft.sewer.model.results;

import org.hydraft.core.results.ResultTable;

/** A reach as it is laid. Its status is {@code ok}, or the rules that it breaks. */
public record ReachResult(
        String id,
        double meanFlowLps,
        double peakFactor,
        double designFlowLps,
        double diameterMm,
        double slope,
        double velocityMps,
        double filling,
        double invertStartM,
        double invertEndM,
        double depthStartM,
        double depthEndM,
        String status) {
    public static final ResultTable<ReachResult> TABLE =
            new ResultTable<>("sewer_pipe_results", ReachResult.class, "sewer_pipes");

    public double crownStartM() {
        return invertStartM + diameterMm / 1000;
    }

    public double crownEndM() {
        return invertEndM + diameterMm / 1000;
    }
}
