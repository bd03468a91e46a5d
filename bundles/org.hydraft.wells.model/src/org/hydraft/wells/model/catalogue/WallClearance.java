package org.hydraft.wells.model.catalogue;

import org.hydraft.core.catalogue.Catalogue;

/** The room to leave in a well for pipes up to a size: SNiP 2.04.02-84, 8.63, after Tkachuk and Shadura, table 5.1. */
public record WallClearance(
        String id,
        int dnMm,
        double pipeToFloorM,
        double valveHeightM,
        double pipeToWallM,
        double flangeToWallM,
        double socketToWallM,
        boolean confirmed,
        String source,
        String note) {
    public static final Catalogue<WallClearance> CATALOGUE = new Catalogue<>("well_clearances", WallClearance.class);
}
