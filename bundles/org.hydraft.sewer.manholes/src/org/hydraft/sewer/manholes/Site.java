package org.hydraft.sewer.manholes;

import java.util.Optional;
import org.hydraft.chambers.Paving;
import org.hydraft.core.fault.ElementRef;

/**
 * What a manhole has to hold.
 *
 * @param element the row that findings are told against: the manhole, or the reach that it stands in
 * @param invertM of the lowest pipe
 * @param crownM that the bench is level with
 * @param falling the entering pipe with the largest step, if that is more than the free step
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
        Optional<Fall> falling) {
    /** By the first that applies, from the last on. */
    enum Kind {
        LINEAR,
        TURNING,
        HEAD,
        JUNCTION,
        DROP,
        OUTFALL
    }

    record Fall(double heightM, double pipeMm) {}
}
