package org.hydraft.building.model.plumbing;

import org.hydraft.core.results.ResultTable;

/** A roof and its stack. */
public record RoofResult(String id, double flowLps, double funnelMm, double stackMm, double criticalFlowLps) {
    public static final ResultTable<RoofResult> TABLE =
            new ResultTable<>("plumbing_roof_results", RoofResult.class, "plumbing_roofs");
}
