package org.hydraft.drain.model.results;

import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.results.ResultTable;

/**
 * The pumps of a chamber, and its size as built. The sizes are null without a suction diameter.
 *
 * @param headM null without a delivery level
 * @param mainDiameterMm the bore; null without a main
 * @param outletM the level of the mouths of the siphons
 * @param deckM the top of the slab that the pumps stand on
 */
public record PumpingResult(
        String id,
        int workingPumps,
        int standbyPumps,
        double pumpFlowLps,
        @Nullable Double headM,
        double mainLengthM,
        @Nullable Double mainDiameterMm,
        double crownM,
        double outletBellM,
        double outletM,
        @Nullable Double suctionBellM,
        @Nullable Double suctionM,
        @Nullable Double sideM,
        @Nullable Double deckM,
        @Nullable Double concreteM3) {
    public static final ResultTable<PumpingResult> TABLE =
            new ResultTable<>("drain_station_results", PumpingResult.class, "drain_collectors");
    /** The thickness of the deck and of the roof. */
    public static final double SLAB_M = 0.2;

    public int pumps() {
        return workingPumps + standbyPumps;
    }
}
