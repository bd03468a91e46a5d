package org.hydraft.building.model.sprinklers;

import org.hydraft.core.results.ResultTable;

/** The pressure head at a node, and what it discharges. */
public record HeadAtNode(String id, double headM, double flowLps) {
    public static final ResultTable<HeadAtNode> TABLE =
            new ResultTable<>("sprinkler_node_results", HeadAtNode.class, "sprinkler_nodes");
}
