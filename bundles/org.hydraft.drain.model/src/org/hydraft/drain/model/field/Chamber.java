package org.hydraft.drain.model.field;

import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.model.geometry.PlanPoint;

/**
 * A collecting chamber, whose pumps either hold a level or take a flow.
 *
 * @param duty the level in metres if it is held, else the flow in l/s
 * @param line the id of the line that it stands on; may be empty
 */
public record Chamber(
        String id,
        PlanPoint at,
        @Nullable Double groundM,
        boolean isHeld,
        double duty,
        @Nullable Double suctionMm,
        String line) {
    public ElementRef ref() {
        return new ElementRef("drain_collectors", id);
    }

    public Chamber heldAt(double levelM) {
        return new Chamber(id, at, groundM, true, levelM, suctionMm, line);
    }

    public Chamber withSuction(double diameterMm) {
        return new Chamber(id, at, groundM, isHeld, duty, diameterMm, line);
    }
}
