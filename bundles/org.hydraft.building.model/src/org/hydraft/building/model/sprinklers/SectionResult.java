package org.hydraft.building.model.sprinklers;

import org.hydraft.core.results.ResultTable;

/** A section as a whole. */
public record SectionResult(
        String id,
        double inletFlowLps,
        double inletHeadM,
        String dictatingNode,
        double marginM,
        double maxVelocityMps) {
    public static final ResultTable<SectionResult> TABLE =
            new ResultTable<>("sprinkler_summary_results", SectionResult.class, "");
}
