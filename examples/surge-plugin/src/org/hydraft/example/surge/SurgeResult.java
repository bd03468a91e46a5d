package org.hydraft.example.surge;

import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.results.ResultTable;

/**
 * The surge in a pipe whose fastest flow is stopped at once.
 *
 * @param caseId the case of that flow
 * @param closingTimeS the wave's way to the other end and back; any quicker closing gives the whole rise
 * @param peakHeadM the rise on top of the greatest free head at either end, in any case
 */
record SurgeResult(
        String id,
        String caseId,
        double velocityMps,
        double waveSpeedMps,
        double riseM,
        double closingTimeS,
        double peakHeadM) {
    static final ResultTable<SurgeResult> TABLE =
            new ResultTable<>("water_surge_results", SurgeResult.class, "water_pipes");

    ElementRef pipe() {
        return new ElementRef(TABLE.about(), id);
    }
}
