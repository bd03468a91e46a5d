package org.hydraft.water.model.balance;

import org.hydraft.core.results.ResultTable;

/**
 * A pipe's flow in the first distribution, which balances at the nodes but not yet round the rings.
 *
 * @param flowLps of all its lines; positive from its first node to its second
 */
public record FirstFlow(String id, String caseId, double flowLps) {
    public static final ResultTable<FirstFlow> TABLE =
            new ResultTable<>("water_first_flow_results", FirstFlow.class, "water_pipes");
}
