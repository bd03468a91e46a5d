package org.hydraft.sewer.model.results;

import org.hydraft.core.results.ResultTable;

/** How a manhole is built, an intermediate one too. A lift station has no row. */
public record ChamberResult(
        String id,
        String kind,
        double pipeDiameterMm,
        String size,
        double coverM,
        double invertM,
        int heightMm,
        int workingHeightMm,
        int neckMm,
        double concreteM3,
        String drop,
        double dropM,
        double waterproofingM2) {
    public static final ResultTable<ChamberResult> TABLE =
            new ResultTable<>("sewer_chamber_results", ChamberResult.class, "sewer_manholes");
}
