package org.hydraft.water.model.demand;

import org.hydraft.core.results.ResultTable;

/**
 * The part of a zone's flow that a node draws.
 *
 * @param weight metres of pipe, residents or hectares, by the zone's spread
 */
public record NodeShare(String id, String zone, double weight, double sharePct) {
    public static final ResultTable<NodeShare> TABLE =
            new ResultTable<>("water_node_share_results", NodeShare.class, "water_nodes");
}
