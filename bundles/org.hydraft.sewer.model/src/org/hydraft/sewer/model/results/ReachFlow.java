package org.hydraft.sewer.model.results;

import org.hydraft.core.results.ResultTable;

/** The flow of a reach: its own, that of the branches at its upper manhole, and that of its collector. */
public record ReachFlow(
        String id,
        double waysideLps,
        double lateralLps,
        double transitLps,
        double meanFlowLps,
        double peakFactor,
        double pointFlowLps,
        double designFlowLps) {
    public static final ResultTable<ReachFlow> TABLE =
            new ResultTable<>("sewer_flow_results", ReachFlow.class, "sewer_pipes");
}
