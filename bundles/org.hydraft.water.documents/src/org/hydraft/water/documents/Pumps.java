package org.hydraft.water.documents;

import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.water.model.structures.StationResult;

/** @param working in the case that needs most of them */
record Pumps(int working, int standby) {
    /** Empty where the station has no pump curve to count them by. */
    static Optional<Pumps> of(StationResult station) {
        int working = Math.max(orNone(station.pumps()), orNone(station.firePumps()));
        return working == 0 ? Optional.empty() : Optional.of(new Pumps(working, orNone(station.standbyPumps())));
    }

    private static int orNone(@Nullable Integer count) {
        return count == null ? 0 : count;
    }

    int installed() {
        return working + standby;
    }
}
