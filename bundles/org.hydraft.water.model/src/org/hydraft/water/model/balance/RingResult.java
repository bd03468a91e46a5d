package org.hydraft.water.model.balance;

import org.hydraft.core.results.ResultTable;

/**
 * A ring in one case. Rings are numbered from 1, by rows from the north-west, and are the same in every case.
 *
 * @param misclosureM the sum of its balanced losses, clockwise positive
 * @param xM a point inside it, for its label
 */
public record RingResult(String id, String caseId, double misclosureM, double lengthM, double xM, double yM) {
    public static final ResultTable<RingResult> TABLE = new ResultTable<>("water_ring_results", RingResult.class, "");
}
