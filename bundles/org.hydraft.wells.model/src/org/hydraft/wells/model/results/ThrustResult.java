package org.hydraft.wells.model.results;

import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.results.ResultTable;

/**
 * A thrust block.
 *
 * @param kind bend, tee, end, sag or crest
 * @param bearingM2 the face that it needs against the soil; null at a crest
 * @param concreteM3 the concrete whose weight holds down a crest
 */
public record ThrustResult(
        String id,
        String well,
        String pipe,
        String kind,
        double xM,
        double yM,
        int diameterMm,
        @Nullable Double angleDeg,
        double testPressureMpa,
        double forceKn,
        @Nullable Double bearingM2,
        @Nullable Double concreteM3) {
    public static final ResultTable<ThrustResult> TABLE =
            new ResultTable<>("well_thrust_results", ThrustResult.class, "");
}
