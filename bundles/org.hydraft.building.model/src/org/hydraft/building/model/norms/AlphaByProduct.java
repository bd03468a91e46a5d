package org.hydraft.building.model.norms;

import org.hydraft.core.catalogue.Catalogue;

/** α by N·P (SNiP 2.04.01-85, appendix 4, table 2, at second hand). */
public record AlphaByProduct(double np, double alpha) {
    public static final Catalogue<AlphaByProduct> CATALOGUE =
            new Catalogue<>("plumbing_alpha_by_product", AlphaByProduct.class);
}
