package org.hydraft.sewer.model.results;

import org.hydraft.core.results.ResultTable;

/** The catchment of a side of a block. */
public record BlockResult(String id, double areaHa, double meanFlowLps) {
    public static final ResultTable<BlockResult> TABLE =
            new ResultTable<>("sewer_block_results", BlockResult.class, "sewer_blocks");
}
