package org.hydraft.dam.model.results;

import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.results.ResultTable;

/** The critical non-circular surface of one method. Its vertices read {@code x y; x y}. */
public record NoncircularResult(
        String id,
        String caseId,
        double safetyFactor,
        double requiredFactor,
        boolean ok,
        @Nullable Double intersliceRatio,
        String surface) {
    public static final ResultTable<NoncircularResult> TABLE =
            new ResultTable<>("dam_noncircular_results", NoncircularResult.class, "");
}
