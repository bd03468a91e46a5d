package org.hydraft.dam.model.results;

import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.core.results.ResultTable;
import org.hydraft.dam.model.input.DamSettings;

/** The consequence class by one criterion; the row {@code dam} has the worst, and the factor that is used. */
public record ClassResult(
        String id, String consequenceClass, @Nullable Double reliabilityFactor) {
    public static final ResultTable<ClassResult> TABLE = new ResultTable<>("dam_class_results", ClassResult.class, "");

    /** The factor of the dam's class, else that of its settings. */
    public static double reliability(SolverContext context) {
        ClassResult worst = context.resultsById(TABLE, "").get("dam");
        Double factor = worst == null ? null : worst.reliabilityFactor;
        return factor == null ? context.settings(DamSettings.class).getReliabilityFactor() : factor;
    }
}
