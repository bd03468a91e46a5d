package org.hydraft.wells.model.results;

import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.results.ResultTable;

/** So many of a part in one well. */
public record PartResult(
        String id,
        String well,
        String mark,
        int count,
        @Nullable Double unitMassKg) {
    public static final ResultTable<PartResult> TABLE = new ResultTable<>("well_part_results", PartResult.class, "");
}
