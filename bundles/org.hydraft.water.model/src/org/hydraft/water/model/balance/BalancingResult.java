package org.hydraft.water.model.balance;

import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.results.ResultTable;

/**
 * How a hand method fared in one case.
 *
 * @param id the case
 * @param handRounds corrections until 0.5 m in each ring and 1 m round them all; null if that was not reached
 * @param rounds corrections made in all, on the way to 0.001 m
 * @param misclosureM the greatest that is left
 * @param differenceLps the greatest difference of a flow from that of Newton's method
 */
public record BalancingResult(
        String id, String method, @Nullable Integer handRounds, int rounds, double misclosureM, double differenceLps) {
    public static final ResultTable<BalancingResult> TABLE =
            new ResultTable<>("water_balancing_results", BalancingResult.class, "water_cases");
}
