package org.hydraft.sewer.manholes;

import java.util.List;
import org.hydraft.chambers.Paving;
import org.hydraft.core.fault.ElementRef;

/**
 * What a manhole has to hold.
 *
 * @param element the row that findings are told against: the manhole, or the reach that it stands in
 * @param invertM of the lowest pipe
 * @param crownM that the bench is level with
 * @param falling the entering pipes that need a structure, the highest first
 */
record Site(
        String id,
        ElementRef element,
        Kind kind,
        double groundM,
        double invertM,
        double crownM,
        double pipeMm,
        Paving paving,
        List<Fall> falling) {
    /** By the first that applies, from the last on. */
    enum Kind {
        LINEAR,
        TURNING,
        HEAD,
        JUNCTION,
        DROP,
        OUTFALL
    }

    record Fall(String reachId, double heightM, double pipeMm) {}
}
