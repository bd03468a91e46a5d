package org.hydraft.chambers;

import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.catalogue.Catalogue;

/**
 * A rectangular chamber of standard design 901-09-11.84, by its inner size.
 *
 * @param wallMm null, like the roof's thickness, until an office gives it
 */
public record BoxChamber(
        String id,
        int lengthMm,
        int widthMm,
        String baseSlab,
        int baseLengthMm,
        int baseWidthMm,
        int baseThicknessMm,
        @Nullable Double baseMassKg,
        @Nullable Integer wallMm,
        @Nullable Integer roofMm,
        boolean confirmed,
        String source,
        String note) {
    public static final Catalogue<BoxChamber> CATALOGUE = new Catalogue<>("chamber_boxes", BoxChamber.class);

    public ChamberPlan plan() {
        return new ChamberPlan(false, lengthMm, widthMm);
    }
}
