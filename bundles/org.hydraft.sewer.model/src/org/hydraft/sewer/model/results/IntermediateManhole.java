package org.hydraft.sewer.model.results;

import org.hydraft.core.results.ResultTable;

/** A manhole within a reach: at a bend, or where the spacing asks for one. */
public record IntermediateManhole(
        String id, String pipe, double distanceM, double xM, double yM, double groundM, double invertM, double depthM) {
    public static final ResultTable<IntermediateManhole> TABLE =
            new ResultTable<>("sewer_intermediate_manhole_results", IntermediateManhole.class, "");
}
