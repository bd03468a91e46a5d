package org.hydraft.building.model.sprinklers;

import org.hydraft.core.results.ResultTable;

/** A point of the curves of demand and supply, at the inlet. */
public record CurvePoint(String id, String section, double flowLps, double demandHeadM, double supplyHeadM) {
    public static final ResultTable<CurvePoint> TABLE =
            new ResultTable<>("sprinkler_curve_results", CurvePoint.class, "");
}
