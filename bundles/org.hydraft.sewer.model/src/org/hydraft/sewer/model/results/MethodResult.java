package org.hydraft.sewer.model.results;

import org.hydraft.core.results.ResultTable;

/** What a method of design comes to. There is no row for one that finds no design. */
public record MethodResult(
        String id, double cost, int drops, int liftStations, double largestDiameterMm, double greatestDepthM) {
    public static final ResultTable<MethodResult> TABLE =
            new ResultTable<>("sewer_method_results", MethodResult.class, "");
}
