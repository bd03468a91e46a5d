package org.hydraft.building.model.norms;

import org.hydraft.core.catalogue.Catalogue;

/** By the hot flow over the circulation (SNiP 2.04.01-85, appendix 5, at second hand). */
public record CirculationFactor(double flowRatio, double kCir) {
    public static final Catalogue<CirculationFactor> CATALOGUE =
            new Catalogue<>("plumbing_circulation_factors", CirculationFactor.class);
}
