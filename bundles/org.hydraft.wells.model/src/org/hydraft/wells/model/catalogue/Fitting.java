package org.hydraft.wells.model.catalogue;

import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.catalogue.Catalogue;

/**
 * One size of a fitting.
 *
 * @param branchDnMm of a branch, or of the small end of a reducer
 * @param lengthMm of the whole run; of an elbow, from the corner to each face
 * @param branchLengthMm from the axis of the run to the face of a branch
 * @param hydrantRiseMm from the axis to the flange of the hydrant
 */
public record Fitting(
        String id,
        String type,
        int dnMm,
        @Nullable Integer branchDnMm,
        @Nullable Integer angleDeg,
        @Nullable Integer lengthMm,
        @Nullable Integer branchLengthMm,
        @Nullable Integer hydrantRiseMm,
        @Nullable Double massKg,
        int pnBar,
        boolean welded,
        boolean confirmed,
        String source,
        String note) {
    public static final Catalogue<Fitting> CATALOGUE = new Catalogue<>("well_fittings", Fitting.class);
}
