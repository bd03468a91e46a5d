package org.hydraft.dam.model.results;

import org.hydraft.core.results.ResultTable;

/** The seepage strength of a zone, of the unfiltered exit, or of the body by the hydraulic formula. */
public record GradientResult(
        String id, String caseId, String soil, double gradient, double allowedGradient, boolean ok) {
    public static final ResultTable<GradientResult> TABLE =
            new ResultTable<>("dam_gradient_results", GradientResult.class, "");
}
