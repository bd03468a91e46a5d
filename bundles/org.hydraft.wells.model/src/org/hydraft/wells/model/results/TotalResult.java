package org.hydraft.wells.model.results;

import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.results.ResultTable;

/**
 * A part over all wells. Its id is its mark.
 *
 * @param catalogue in which to correct or add its row
 */
public record TotalResult(
        String id,
        int count,
        @Nullable Double unitMassKg,
        @Nullable Double massKg,
        String basis,
        String catalogue) {
    public static final ResultTable<TotalResult> TABLE = new ResultTable<>("well_total_results", TotalResult.class, "");
}
