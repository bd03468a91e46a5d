package org.hydraft.wells.model.catalogue;

import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.catalogue.Catalogue;

/** An underground fire hydrant of GOST 8220. */
public record Hydrant(
        String id, int heightMm, @Nullable Double maxMassKg, boolean confirmed, String source, String note) {
    public static final Catalogue<Hydrant> CATALOGUE = new Catalogue<>("well_hydrants", Hydrant.class);
}
