package org.hydraft.sewer.model.results;

import org.hydraft.core.results.ResultTable;

/** The structure by which a reach falls into its lower manhole. */
public record DropResult(String id, String manhole, String drop, double diameterMm, double dropM) {
    public static final ResultTable<DropResult> TABLE = new ResultTable<>("sewer_drop_results", DropResult.class, "");
}
