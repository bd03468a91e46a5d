package org.hydraft.water.model.pipes;

import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.catalogue.Catalogue;

/** A standard size of a series of pipes: Tkachuk and Shadura, appendix 8. */
public record PipeSize(
        String series,
        double diameterMm,
        @Nullable Double outerDiameterMm,
        double innerDiameterMm,
        @Nullable Double massKgpm,
        String note) {
    public static final Catalogue<PipeSize> CATALOGUE = new Catalogue<>("water_pipe_series", PipeSize.class);
}
