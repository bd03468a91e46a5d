package org.hydraft.dam.model.results;

import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.results.ResultTable;

/** The critical or given circle of one method. */
public record StabilityResult(
        String id,
        String caseId,
        double safetyFactor,
        double centreXM,
        double centreYM,
        double radiusM,
        double requiredFactor,
        boolean ok,
        @Nullable Double intersliceRatio) {
    public static final ResultTable<StabilityResult> TABLE =
            new ResultTable<>("dam_stability_results", StabilityResult.class, "");
}
