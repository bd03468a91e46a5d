package org.hydraft.dam.model.results;

import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.results.ResultTable;

/** The water at a point. Its vertical may meet no saturated soil. */
public record PointResult(
        String id, String caseId, double headM, @Nullable Double phreaticYM, double gradient) {
    public static final ResultTable<PointResult> TABLE =
            new ResultTable<>("dam_point_results", PointResult.class, "dam_points");
}
