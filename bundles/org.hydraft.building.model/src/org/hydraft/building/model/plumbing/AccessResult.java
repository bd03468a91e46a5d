package org.hydraft.building.model.plumbing;

import org.hydraft.core.results.ResultTable;

/** An {@code access} door in a stack, or a {@code cleanout} of another drain. */
public record AccessResult(String id, String building, String fitting, double diameterMm) {
    public static final ResultTable<AccessResult> TABLE =
            new ResultTable<>("plumbing_access_results", AccessResult.class, "plumbing_nodes");
}
