package org.hydraft.building.model.norms;

import org.hydraft.core.catalogue.Catalogue;

/** A water meter (SNiP 2.04.01-85, table 4). Its resistance is in m for (l/s)². */
public record Meter(double diameterMm, String type, double operatingM3ph, double maxM3ph, double resistance) {
    public static final Catalogue<Meter> CATALOGUE = new Catalogue<>("plumbing_meters", Meter.class);
}
