package org.hydraft.drain.model.field;

import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.model.geometry.PlanPoint;

/**
 * A drilled well.
 *
 * @param groundM null where it is not known
 * @param pipe the one that leaves it
 */
public record Well(
        String id, PlanPoint at, @Nullable Double groundM, double radiusM, double filterLengthM, Siphon pipe) {
    public ElementRef ref() {
        return new ElementRef("drain_wells", id);
    }

    public Well withBore(double boreMm) {
        return new Well(
                id,
                at,
                groundM,
                radiusM,
                filterLengthM,
                new Siphon(pipe.id(), pipe.to(), pipe.course(), pipe.lengthM(), boreMm));
    }
}
