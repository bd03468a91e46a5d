package org.hydraft.drain.model.results;

import org.hydraft.core.results.ResultTable;

/**
 * How a well is built.
 *
 * @param topM the ground, else a level that covers the siphon and the static water
 * @param crownM the top of the siphon at the well
 * @param riserDiameterMm the outer one of the pipe that dips into it
 */
public record BoreholeResult(
        String id,
        double topM,
        double depthM,
        double filterLengthM,
        double filterTopM,
        double filterBottomM,
        double crownM,
        double riserDiameterMm,
        double riserBottomM) {
    public static final ResultTable<BoreholeResult> TABLE =
            new ResultTable<>("drain_borehole_results", BoreholeResult.class, "drain_wells");
}
