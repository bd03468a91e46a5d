package org.hydraft.building.model.plumbing;

import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.results.ResultTable;

/** A stack, by its lowest pipe. One below an offset has no vent of its own. */
public record StackResult(
        String id,
        String building,
        String topNode,
        double diameterMm,
        double flowLps,
        double capacityLps,
        @Nullable Double ventTopM) {
    public static final ResultTable<StackResult> TABLE =
            new ResultTable<>("plumbing_stack_results", StackResult.class, "plumbing_pipes");
}
