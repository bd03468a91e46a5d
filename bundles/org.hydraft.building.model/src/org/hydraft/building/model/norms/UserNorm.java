package org.hydraft.building.model.norms;

import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.catalogue.Catalogue;

/** Litres for one user (SNiP 2.04.01-85, appendix 3). {@code unconfirmed} names the columns that were recalled. */
public record UserNorm(
        String id,
        double dayTotalL,
        double dayHotL,
        double hourTotalL,
        double hourHotL,
        @Nullable Double q0TotalLps,
        double q0TotalLph,
        @Nullable Double q0ColdOrHotLps,
        double q0ColdOrHotLph,
        String unconfirmed) {
    public static final Catalogue<UserNorm> CATALOGUE = new Catalogue<>("plumbing_consumers", UserNorm.class);
}
