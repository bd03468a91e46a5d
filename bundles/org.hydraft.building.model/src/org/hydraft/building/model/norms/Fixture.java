package org.hydraft.building.model.norms;

import org.hydraft.core.catalogue.Catalogue;

/** A sanitary fixture (SNiP 2.04.01-85, appendix 2). */
public record Fixture(
        String id,
        double totalLps,
        double coldLps,
        double hotLps,
        double totalLph,
        double coldLph,
        double hotLph,
        double freeHeadM,
        double drainLps,
        double outletMm) {
    public static final Catalogue<Fixture> CATALOGUE = new Catalogue<>("plumbing_fixtures", Fixture.class);
}
