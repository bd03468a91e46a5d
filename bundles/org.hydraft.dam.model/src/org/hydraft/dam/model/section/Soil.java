package org.hydraft.dam.model.section;

import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.dam.model.input.DamSoil;

/** A soil. What is not given is not a number, which no calculation that needs it accepts. */
public record Soil(
        String id,
        double unitWeightKnm3,
        double saturatedKnm3,
        double cohesionKpa,
        double frictionDeg,
        double permeabilityMps,
        boolean drain,
        double criticalGradient) {

    public static Soil of(DamSoil row) {
        double unitWeight = orMissing(row.getUnitWeightKnm3());
        return new Soil(
                row.getId(),
                unitWeight,
                Objects.requireNonNullElse(row.getSaturatedUnitWeightKnm3(), unitWeight),
                row.getCohesionKpa(),
                orMissing(row.getFrictionDeg()),
                orMissing(row.getPermeabilityMps()),
                row.isDrain(),
                orMissing(row.getCriticalGradient()));
    }

    private static double orMissing(@Nullable Double value) {
        return value == null ? Double.NaN : value;
    }

    public ElementRef element() {
        return new ElementRef("dam_soils", id);
    }

    /** Whether water loses head in it: it is neither a drain nor impervious. */
    public boolean seeps() {
        return !drain && permeabilityMps > 0;
    }

    public boolean isCohesive() {
        return cohesionKpa >= 5;
    }
}
