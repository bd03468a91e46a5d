package org.hydraft.drain.model;

import java.util.List;
import java.util.Optional;
import org.hydraft.core.catalogue.Catalogue;

/** A size of polyethylene pipe. */
public record SiphonSize(double outerDiameterMm, double innerDiameterMm, boolean confirmed, String source) {
    public static final Catalogue<SiphonSize> CATALOGUE = new Catalogue<>("drain_pipe_sizes", SiphonSize.class);

    private static final double DENSITY_KGM3 = 950;

    public static Optional<SiphonSize> ofBore(List<SiphonSize> sizes, double boreMm) {
        return sizes.stream()
                .filter(size -> Math.abs(size.innerDiameterMm - boreMm) < 0.05)
                .findFirst();
    }

    /** The bore itself stands for a size that is not in the catalogue. */
    public static double outerMm(List<SiphonSize> sizes, double boreMm) {
        return ofBore(sizes, boreMm).map(SiphonSize::outerDiameterMm).orElse(boreMm);
    }

    public double massKgpm() {
        return DENSITY_KGM3
                * Math.PI
                / 4
                * (outerDiameterMm * outerDiameterMm - innerDiameterMm * innerDiameterMm)
                / 1e6;
    }
}
