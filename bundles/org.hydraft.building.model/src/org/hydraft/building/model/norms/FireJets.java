package org.hydraft.building.model.norms;

import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.catalogue.Catalogue;

/** The jets of hose reels (SNiP 2.04.01-85, tables 1 and 2). An empty limit is none. */
public record FireJets(
        String use,
        @Nullable Double volumeOverM3,
        @Nullable Double volumeUpToM3,
        @Nullable Double storeysFrom,
        @Nullable Double storeysTo,
        @Nullable Double corridorOverM,
        @Nullable Double corridorUpToM,
        String fireResistance,
        String hazardCategories,
        int jets,
        double jetLps) {
    public static final Catalogue<FireJets> CATALOGUE = new Catalogue<>("plumbing_fire_jets", FireJets.class);
}
