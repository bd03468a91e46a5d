package org.hydraft.sewer.model.results;

import org.hydraft.core.results.ResultTable;

/** The largest step down between crowns at a manhole, or the lift of its station. */
public record ManholeResult(String id, double dropM, double liftM) {
    public static final ResultTable<ManholeResult> TABLE =
            new ResultTable<>("sewer_manhole_results", ManholeResult.class, "sewer_manholes");
}
