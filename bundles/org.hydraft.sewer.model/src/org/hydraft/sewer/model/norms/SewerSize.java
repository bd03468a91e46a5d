package org.hydraft.sewer.model.norms;

import java.util.List;
import org.hydraft.core.catalogue.Catalogue;
import org.hydraft.core.schema.Inputs;

/** A size to choose from, and its limits (SNiP 2.04.03-85, 2.34 and 2.41). */
public record SewerSize(
        double diameterMm, double minSlope, double minVelocityMps, double maxFilling, String confirmed) {
    public static final Catalogue<SewerSize> CATALOGUE = new Catalogue<>("sewer_sizes", SewerSize.class);

    public static List<SewerSize> of(Inputs inputs) {
        return SewerNorms.rising(
                inputs,
                CATALOGUE,
                SewerSize::diameterMm,
                row -> row.diameterMm >= 10
                        && row.minSlope > 0
                        && row.minVelocityMps >= 0
                        && row.maxFilling > 0
                        && row.maxFilling <= 1);
    }
}
