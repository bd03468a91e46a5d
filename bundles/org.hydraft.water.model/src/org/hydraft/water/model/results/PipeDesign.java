package org.hydraft.water.model.results;

import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.results.ResultTable;

/**
 * A pipe as it was calculated and is to be built, whether its size and length were given or chosen.
 *
 * @param outerDiameterMm null, like the mass, where the catalogue has none
 * @param chosen whether Hydraft chose the size
 */
public record PipeDesign(
        String id,
        String material,
        double diameterMm,
        double innerDiameterMm,
        @Nullable Double outerDiameterMm,
        double lengthM,
        int lines,
        @Nullable Double massKgpm,
        boolean chosen) {
    public static final ResultTable<PipeDesign> TABLE =
            new ResultTable<>("water_pipe_design_results", PipeDesign.class, "water_pipes");

    /** The nominal size stands in where the catalogue has none. */
    public double outerDiameterM() {
        Double outerMm = outerDiameterMm;
        return (outerMm == null ? diameterMm : outerMm) / 1000;
    }
}
