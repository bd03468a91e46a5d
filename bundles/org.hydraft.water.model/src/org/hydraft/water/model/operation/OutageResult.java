package org.hydraft.water.model.operation;

import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.results.ResultTable;

/**
 * The network with one pipe closed.
 *
 * @param lowestFreeHeadM among the junctions that are still fed; null if there is none, or the network does not balance
 */
public record OutageResult(
        String id,
        String caseId,
        @Nullable Double lowestFreeHeadM,
        @Nullable String lowestNode,
        int cutOffNodes,
        double cutOffLps) {
    public static final ResultTable<OutageResult> TABLE =
            new ResultTable<>("water_outage_results", OutageResult.class, "water_pipes");
}
