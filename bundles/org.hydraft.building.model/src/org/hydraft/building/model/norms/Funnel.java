package org.hydraft.building.model.norms;

import org.hydraft.core.catalogue.Catalogue;

/** A roof funnel. */
public record Funnel(String type, double diameterMm, double capacityLps) {
    public static final Catalogue<Funnel> CATALOGUE = new Catalogue<>("plumbing_funnels", Funnel.class);
}
