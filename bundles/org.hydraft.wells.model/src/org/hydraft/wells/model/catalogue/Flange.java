package org.hydraft.wells.model.catalogue;

import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.catalogue.Catalogue;

/** The drilling of GOST 33259, with the thickness and mass of the steel plate flange of GOST 12820. */
public record Flange(
        String id,
        int dnMm,
        int pnBar,
        int outerDiameterMm,
        int boltCircleMm,
        int holeMm,
        int bolts,
        String boltThread,
        int thicknessMm,
        @Nullable Double massKg,
        boolean confirmed,
        String source,
        String note) {
    public static final Catalogue<Flange> CATALOGUE = new Catalogue<>("well_flanges", Flange.class);
}
