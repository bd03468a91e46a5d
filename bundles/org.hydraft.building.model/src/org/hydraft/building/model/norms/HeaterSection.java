package org.hydraft.building.model.norms;

import org.hydraft.core.catalogue.Catalogue;

/** A section of a shell-and-tube heater. */
public record HeaterSection(String id, double areaM2, double tubeLengthM, int tubes) {
    public static final Catalogue<HeaterSection> CATALOGUE =
            new Catalogue<>("plumbing_heater_sections", HeaterSection.class);
}
