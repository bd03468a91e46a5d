package org.hydraft.sewer.model.results;

import org.hydraft.core.results.ResultTable;

/** Where a reach crosses a utility, which is the row {@code utility} of {@code utilityTable}. The clearance is negative where they clash. */
public record CrossingResult(
        String id,
        String pipe,
        double distanceM,
        String kind,
        String utilityTable,
        String utility,
        double diameterMm,
        double bottomM,
        double invertM,
        String passage,
        double clearanceM) {
    public static final ResultTable<CrossingResult> TABLE =
            new ResultTable<>("sewer_crossing_results", CrossingResult.class, "");
}
