package org.hydraft.building.model.norms;

import org.hydraft.core.catalogue.Catalogue;

/** A stack of roof water. One that is not {@code chosen} may only be given. */
public record RoofStack(double diameterMm, double capacityLps, boolean chosen) {
    public static final Catalogue<RoofStack> CATALOGUE = new Catalogue<>("plumbing_roof_stacks", RoofStack.class);
}
