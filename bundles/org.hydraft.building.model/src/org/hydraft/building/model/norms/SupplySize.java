package org.hydraft.building.model.norms;

import org.hydraft.core.catalogue.Catalogue;

/** The bores of Shevelev's tables, unconfirmed. Steel goes by its nominal size, and plastic by its outer one. */
public record SupplySize(String series, double diameterMm, double boreMm) {
    public static final Catalogue<SupplySize> CATALOGUE = new Catalogue<>("plumbing_pipe_series", SupplySize.class);
}
