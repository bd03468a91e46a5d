package org.hydraft.water.model.demand;

import org.hydraft.core.results.ResultTable;

/**
 * What a node's consumers draw in a case whose demands are computed. No supply is counted.
 *
 * @param zonesLps residents and irrigation
 * @param givenLps from {@code water_demands}
 */
public record NodalDemand(
        String id,
        String caseId,
        double zonesLps,
        double enterprisesLps,
        double fireLps,
        double givenLps,
        double demandLps) {
    public static final ResultTable<NodalDemand> TABLE =
            new ResultTable<>("water_nodal_demand_results", NodalDemand.class, "water_nodes");
}
