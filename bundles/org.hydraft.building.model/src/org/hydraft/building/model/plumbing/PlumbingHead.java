package org.hydraft.building.model.plumbing;

import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.results.ResultTable;

/** The heads that are left at a node. */
public record PlumbingHead(
        String id, @Nullable Double coldHeadM, @Nullable Double hotHeadM) {
    public static final ResultTable<PlumbingHead> TABLE =
            new ResultTable<>("plumbing_node_results", PlumbingHead.class, "plumbing_nodes");
}
