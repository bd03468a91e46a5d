package org.hydraft.chambers;

import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.catalogue.Catalogue;

/** A cover and its frame, of GOST 3634. */
public record Cover(
        String id,
        String loadClass,
        double loadKn,
        String use,
        int openingMm,
        @Nullable Integer frameDiameterMm,
        @Nullable Integer frameHeightMm,
        @Nullable Double massKg,
        boolean confirmed,
        String source,
        String note) {
    public static final Catalogue<Cover> CATALOGUE = new Catalogue<>("chamber_covers", Cover.class);
}
