package org.hydraft.building.model.norms;

import org.hydraft.core.catalogue.Catalogue;

/** A vented stack of cast iron (SP 30.13330.2020, table К.3). */
public record StackCapacity(double branchMm, double stackMm, double angleDeg, double capacityLps) {
    public static final Catalogue<StackCapacity> CATALOGUE =
            new Catalogue<>("plumbing_stack_capacities", StackCapacity.class);
}
