package org.hydraft.water.model.results;

import org.hydraft.core.results.ResultTable;

/**
 * A node in one case.
 *
 * @param demandLps the net draw, with a supply negative; at a fixed head, what the pipes bring
 */
public record NodeResult(String id, String caseId, double headM, double freeHeadM, double demandLps) {
    public static final ResultTable<NodeResult> TABLE =
            new ResultTable<>("water_node_results", NodeResult.class, "water_nodes");
}
