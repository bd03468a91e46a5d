package org.hydraft.sewer.model.results;

import org.hydraft.core.results.ResultTable;

/** The trench of a reach; its width is that of the bottom. */
public record TrenchResult(
        String id, double lengthM, double widthM, double excavationM3, double beddingM3, double backfillM3) {
    public static final ResultTable<TrenchResult> TABLE =
            new ResultTable<>("sewer_trench_results", TrenchResult.class, "");
}
