package org.hydraft.water.model.balance;

import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.results.ResultTable;

/**
 * A ring in one round of a hand method. Rounds count from 1; the last only shows what misclosure is left.
 *
 * @param id the ring; for the path between two fixed heads, their nodes, as {@code A→B}
 * @param misclosureM what the correction was worked out from, clockwise positive
 * @param slope the divisor of the correction, Σ β·|h/q| in m per l/s; null where the ring is not corrected on its own
 * @param correctionLps subtracted from the clockwise flows
 * @param contour in Andriyashev's method, the rings that were corrected together with it; else empty
 */
public record RoundResult(
        String id,
        String caseId,
        int round,
        double misclosureM,
        @Nullable Double slope,
        double correctionLps,
        String contour) {
    public static final ResultTable<RoundResult> TABLE =
            new ResultTable<>("water_round_results", RoundResult.class, "");
}
