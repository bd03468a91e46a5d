package org.hydraft.dam.model.results;

import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.results.ResultTable;

/** The discharge per metre of dam, by finite elements ({@code section}) or by formula ({@code hydraulic}). */
public record SeepageResult(
        String id,
        String caseId,
        double dischargeM2ps,
        double exitYM,
        @Nullable Double meanGradient) {
    public static final ResultTable<SeepageResult> TABLE =
            new ResultTable<>("dam_seepage_results", SeepageResult.class, "");
}
