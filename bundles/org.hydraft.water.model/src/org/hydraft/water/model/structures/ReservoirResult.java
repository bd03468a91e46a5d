package org.hydraft.water.model.structures;

import org.hydraft.core.results.ResultTable;

/**
 * The clean-water reservoirs. The volumes are those of all together, and the sizes those of one.
 *
 * @param tankM3 nominal
 * @param minLevelM the top of the fire reserve
 */
public record ReservoirResult(
        String id,
        double regulatingM3,
        double fireM3,
        double ownNeedsM3,
        double totalM3,
        double tankM3,
        double fireDepthM,
        double maxLevelM,
        double minLevelM,
        double bottomM,
        int count,
        double lengthM,
        double widthM,
        double depthM) {
    public static final ResultTable<ReservoirResult> TABLE =
            new ResultTable<>("water_reservoir_results", ReservoirResult.class, "water_reservoirs");

    /** What the pumps draw from, and the source level of the energy-use coefficient. */
    public double meanLevelM() {
        return (maxLevelM + minLevelM) / 2;
    }
}
