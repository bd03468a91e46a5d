package org.hydraft.building.model.plumbing;

import org.hydraft.core.results.ResultTable;

/** The circulation through the node where a return pipe starts, and the head to be throttled there. */
public record LoopResult(String id, String building, double circulationLps, double lossM, double throttleM) {
    public static final ResultTable<LoopResult> TABLE =
            new ResultTable<>("plumbing_loop_results", LoopResult.class, "plumbing_nodes");
}
