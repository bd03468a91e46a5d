package org.hydraft.water.model.sizing;

import org.hydraft.core.results.ResultTable;

/**
 * The economic size of a pipe.
 *
 * @param diameterMm nominal: the size of least cost, or the larger one that the automatic design adopted
 * @param discountedCost of that size, for the whole length and all lines
 */
public record SizingResult(
        String id, double eFactor, double economicDiameterMm, double diameterMm, double discountedCost) {
    public static final ResultTable<SizingResult> TABLE =
            new ResultTable<>("water_sizing_results", SizingResult.class, "water_pipes");
}
