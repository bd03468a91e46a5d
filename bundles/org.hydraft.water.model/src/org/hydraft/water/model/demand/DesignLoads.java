package org.hydraft.water.model.demand;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hydraft.core.results.ResultKey;
import org.hydraft.water.model.network.CaseKind;

/**
 * The loads of the cases whose demands are computed. It is given only where there is such a case.
 *
 * @param cases in the order of {@code water_cases}. Where that table is empty they are the implied cases, which then
 *     are all the cases there are
 * @param stationNode empty where a fixed head feeds the network instead
 * @param towerNode empty if there is no tower
 * @param requiredHeadsM by node, from the storeys of the zones; empty unless no node has a required head of its own
 * @param meanSupplyLps the average day as a flow
 * @param designSupplyLps the station's top stage, or the peak demand if there is no tower
 */
public record DesignLoads(
        List<CaseLoad> cases,
        String stationNode,
        String towerNode,
        Map<String, Double> requiredHeadsM,
        double meanSupplyLps,
        double designSupplyLps) {
    public static final ResultKey<DesignLoads> KEY = new ResultKey<>("water_design_loads", DesignLoads.class);

    public Optional<CaseLoad> find(String caseId) {
        return cases.stream().filter(load -> load.id().equals(caseId)).findFirst();
    }

    public Optional<CaseLoad> first(CaseKind kind) {
        return cases.stream().filter(load -> load.kind() == kind).findFirst();
    }
}
