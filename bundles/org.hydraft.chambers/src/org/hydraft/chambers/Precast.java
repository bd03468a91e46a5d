package org.hydraft.chambers;

import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.catalogue.Catalogue;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.text.Messages;

/**
 * A ring or a slab of GOST 8020.
 *
 * @param id its mark
 * @param kind ring, neck_ring, base_slab, roof_slab or support_ring
 * @param innerDiameterMm for a slab, that of the chamber which it serves
 * @param openingOffsetMm from the centre of a roof slab to that of its opening
 */
public record Precast(
        String id,
        String kind,
        int innerDiameterMm,
        int outerDiameterMm,
        int heightMm,
        @Nullable Integer openingMm,
        @Nullable Integer openingOffsetMm,
        @Nullable Double concreteM3,
        @Nullable Double massKg,
        boolean confirmed,
        String source,
        String note) {
    public static final Catalogue<Precast> CATALOGUE = new Catalogue<>("chamber_precast", Precast.class);

    public Precast {
        if (heightMm <= 0 || innerDiameterMm <= 0 || outerDiameterMm <= innerDiameterMm) {
            throw Refusal.badInput(Fault.of(
                    new ElementRef("chamber_precast", id),
                    "",
                    Messages.of(Precast.class).text("badSizes")));
        }
    }

    int offsetMm() {
        Integer given = openingOffsetMm;
        return given == null ? 0 : given;
    }
}
