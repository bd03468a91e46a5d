package org.hydraft.building.model.norms;

import org.hydraft.core.catalogue.Catalogue;

/** α by N and P (SNiP 2.04.01-85, appendix 4, table 1, at second hand). */
public record AlphaByCount(double n, double p, double alpha) {
    public static final Catalogue<AlphaByCount> CATALOGUE =
            new Catalogue<>("plumbing_alpha_by_count", AlphaByCount.class);
}
