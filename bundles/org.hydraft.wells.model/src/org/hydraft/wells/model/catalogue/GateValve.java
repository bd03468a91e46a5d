package org.hydraft.wells.model.catalogue;

import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.catalogue.Catalogue;

/**
 * A flanged gate valve. Heights are from the axis of the pipe.
 *
 * @param designHeightMm that of Tkachuk and Shadura, table 5.1, which is preferred to the open height
 */
public record GateValve(
        String id,
        int dnMm,
        int lengthMm,
        @Nullable Integer openHeightMm,
        @Nullable Integer designHeightMm,
        @Nullable Double massKg,
        int pnBar,
        boolean confirmed,
        String source,
        String note) {
    public static final Catalogue<GateValve> CATALOGUE = new Catalogue<>("well_gate_valves", GateValve.class);
}
