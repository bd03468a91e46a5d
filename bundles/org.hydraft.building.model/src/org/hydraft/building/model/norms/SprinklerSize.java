package org.hydraft.building.model.norms;

import org.hydraft.core.catalogue.Catalogue;

/** A pipe loses q²·l/k1, with q in l/s. {@code welded} is GOST 10704-76, and {@code gas} GOST 3262-75. */
public record SprinklerSize(String series, double diameterMm, double k1) {
    public static final Catalogue<SprinklerSize> CATALOGUE =
            new Catalogue<>("sprinkler_pipe_series", SprinklerSize.class);
}
