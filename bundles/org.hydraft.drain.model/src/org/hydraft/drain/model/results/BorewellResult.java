package org.hydraft.drain.model.results;

import org.hydraft.core.results.ResultTable;

/** @param ok whether its flow is within its capacity and its drawdown within the allowed one */
public record BorewellResult(
        String id, double flowLps, double drawdownM, double levelM, double capacityLps, boolean ok) {
    public static final ResultTable<BorewellResult> TABLE =
            new ResultTable<>("drain_well_results", BorewellResult.class, "drain_wells");
}
