package org.hydraft.dam.model.results;

import org.hydraft.core.results.ResultTable;

/** How well the finite elements solved one case. */
public record BalanceResult(
        String id, String caseId, int nodes, int rounds, double inflowM2ps, double outflowM2ps, boolean converged) {
    public static final ResultTable<BalanceResult> TABLE =
            new ResultTable<>("dam_balance_results", BalanceResult.class, "");
}
