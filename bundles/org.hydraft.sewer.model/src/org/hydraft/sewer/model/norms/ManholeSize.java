package org.hydraft.sewer.model.norms;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.catalogue.Catalogue;
import org.hydraft.core.schema.Inputs;

/**
 * The spacing and size of manholes by the largest pipe (SN RK 4.01-03-2011, 7.4).
 *
 * @param diameterMm null where the manhole is rectangular
 */
public record ManholeSize(
        double upToMm, double maxSpacingM, @Nullable Integer diameterMm, String confirmed) {
    public static final Catalogue<ManholeSize> CATALOGUE = new Catalogue<>("sewer_manhole_sizes", ManholeSize.class);

    public static List<ManholeSize> of(Inputs inputs) {
        return SewerNorms.rising(inputs, CATALOGUE, ManholeSize::upToMm, row -> row.maxSpacingM >= 1);
    }
}
