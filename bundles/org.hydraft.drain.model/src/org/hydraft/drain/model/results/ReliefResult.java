package org.hydraft.drain.model.results;

import org.hydraft.core.results.ResultTable;

/** The lowest level of a chamber at which none of the present wells is overdrawn, and its flow at that level. */
public record ReliefResult(String id, double safeLevelM, double safeFlowLps) {
    public static final ResultTable<ReliefResult> TABLE =
            new ResultTable<>("drain_relief_results", ReliefResult.class, "drain_collectors");
}
