package org.hydraft.building.model.sprinklers;

import org.hydraft.core.results.ResultTable;

/** A head that is open in the design case. */
public record OpenHead(
        String id, String section, double areaM2, double neededHeadM, double marginM, double intensityLpsm2) {
    public static final ResultTable<OpenHead> TABLE =
            new ResultTable<>("sprinkler_head_results", OpenHead.class, "sprinkler_nodes");
}
