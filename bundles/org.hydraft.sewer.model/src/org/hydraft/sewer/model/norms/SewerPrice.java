package org.hydraft.sewer.model.norms;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.catalogue.Catalogue;
import org.hydraft.core.schema.Inputs;

/** The price of a metre of laid pipe, as a polynomial of its diameter and depth in metres. An empty term is 0. */
public record SewerPrice(
        double upToMm,
        double base,
        @Nullable Double byDiameter,
        @Nullable Double byDiameterSquared,
        @Nullable Double byDepth,
        @Nullable Double byDepthSquared,
        @Nullable Double byDiameterDepth,
        @Nullable Double byDiameterDepthSquared) {
    public static final Catalogue<SewerPrice> CATALOGUE = new Catalogue<>("sewer_prices", SewerPrice.class);

    /** The price of one size. */
    public record ByDepth(double constant, double linear, double square) {
        public double at(double depthM) {
            return constant + depthM * (linear + depthM * square);
        }
    }

    public static List<SewerPrice> of(Inputs inputs) {
        return SewerNorms.rising(inputs, CATALOGUE, SewerPrice::upToMm, row -> Stream.of(
                        row.base,
                        row.byDiameter,
                        row.byDiameterSquared,
                        row.byDepth,
                        row.byDepthSquared,
                        row.byDiameterDepth,
                        row.byDiameterDepthSquared)
                .allMatch(each -> term(each) >= 0));
    }

    public ByDepth ofSize(double diameterMm) {
        double boreM = diameterMm / 1000;
        return new ByDepth(
                base + boreM * (term(byDiameter) + boreM * term(byDiameterSquared)),
                term(byDepth) + boreM * term(byDiameterDepth),
                term(byDepthSquared) + boreM * term(byDiameterDepthSquared));
    }

    private static double term(@Nullable Double given) {
        return given == null ? 0 : given;
    }
}
