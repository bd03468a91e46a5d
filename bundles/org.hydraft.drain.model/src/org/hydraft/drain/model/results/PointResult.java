package org.hydraft.drain.model.results;

import org.hydraft.core.results.ResultTable;

/** The water table at a place. */
public record PointResult(String id, double drawdownM, double levelM) {
    public static final ResultTable<PointResult> TABLE =
            new ResultTable<>("drain_point_results", PointResult.class, "drain_points");
}
