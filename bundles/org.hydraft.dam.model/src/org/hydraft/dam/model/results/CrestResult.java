package org.hydraft.dam.model.results;

import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.results.ResultTable;

/** The waves of one case and the crest level that they require. */
public record CrestResult(
        String id,
        String caseId,
        double setupM,
        double waveHeightM,
        double wavePeriodS,
        double waveLengthM,
        double wave_1pctM,
        double runupM,
        double crestLevelM,
        @Nullable Boolean ok) {
    public static final ResultTable<CrestResult> TABLE = new ResultTable<>("dam_crest_results", CrestResult.class, "");
}
