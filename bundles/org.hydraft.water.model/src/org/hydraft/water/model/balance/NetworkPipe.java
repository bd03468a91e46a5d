package org.hydraft.water.model.balance;

import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.model.geometry.Polyline;
import org.hydraft.water.model.pipes.Bore;
import org.hydraft.water.model.pipes.FrictionLaw;
import org.hydraft.water.model.pipes.Material;

/**
 * A pipe, with its length whether that was given or measured.
 *
 * @param from the index of its first node
 * @param given null if Hydraft is to choose the size
 * @param addedLaw null unless its law is that of a plug-in
 */
public record NetworkPipe(
        String id,
        int from,
        int to,
        Polyline course,
        double lengthM,
        Material material,
        String law,
        double ageingFactor,
        int lines,
        @Nullable Bore given,
        @Nullable FrictionLaw addedLaw,
        Friction friction) {
    public ElementRef ref() {
        return new ElementRef("water_pipes", id);
    }

    /** Whether its loss is by one of the norm's two laws, and by nothing else. */
    public boolean followsNorm() {
        return addedLaw == null && !Friction.needsRoughness(law) && friction.minorLoss() == 0;
    }

    public boolean hasPowerLaw() {
        return law.equals("power");
    }
}
