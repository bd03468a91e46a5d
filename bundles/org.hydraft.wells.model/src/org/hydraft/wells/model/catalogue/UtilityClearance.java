package org.hydraft.wells.model.catalogue;

import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.catalogue.Catalogue;

/**
 * The least clear distance in plan to a kind of utility: Tkachuk and Shadura, tables 5.3 and 5.4.
 *
 * @param waterM from a water pipe; null, like the next, where there is no such rule
 * @param crossingM from the casing of a crossing
 */
public record UtilityClearance(
        String id, @Nullable Double waterM, @Nullable Double crossingM, boolean confirmed, String source, String note) {
    public static final Catalogue<UtilityClearance> CATALOGUE =
            new Catalogue<>("well_utility_clearances", UtilityClearance.class);
}
