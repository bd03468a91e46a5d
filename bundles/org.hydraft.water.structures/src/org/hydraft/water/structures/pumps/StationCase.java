package org.hydraft.water.structures.pumps;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hydraft.core.results.Results;
import org.hydraft.water.model.demand.CaseLoad;
import org.hydraft.water.model.demand.DesignLoads;
import org.hydraft.water.model.network.CaseKind;
import org.hydraft.water.model.network.Station;
import org.hydraft.water.model.results.CaseResult;
import org.hydraft.water.model.results.NodeResult;

/**
 * A solved case, seen from the station's node.
 *
 * @param flowLps what the station gives; above zero
 * @param levelM the piezometric level at its node
 * @param anchorLevelM the level that does not depend on the flow: the tower's, else the dictating node's
 */
record StationCase(String id, CaseKind kind, double flowLps, double levelM, double anchorLevelM) {
    private static final double LEAST_FLOW_LPS = 1e-6;

    /** The cases in which the station gives water, in their order. */
    static List<StationCase> all(Results results, Station station) {
        Optional<DesignLoads> loads = results.result(DesignLoads.KEY);
        List<StationCase> cases = new ArrayList<>();
        for (CaseResult solved : results.results(CaseResult.TABLE)) {
            Map<String, NodeResult> nodes = results.resultsById(NodeResult.TABLE, solved.id());
            NodeResult node = nodes.get(station.getNode().getId());
            if (node == null) {
                continue;
            }
            Optional<CaseLoad> load = loads.flatMap(each -> each.find(solved.id()));
            CaseKind kind = load.map(CaseLoad::kind).orElse(CaseKind.GIVEN);
            double flowLps = load.map(CaseLoad::pumpLps).orElse(-node.demandLps());
            String tower = load.isPresent() && kind != CaseKind.FIRE
                    ? loads.orElseThrow().towerNode()
                    : "";
            NodeResult anchor = nodes.getOrDefault(tower.isEmpty() ? solved.dictatingNode() : tower, node);
            if (flowLps > LEAST_FLOW_LPS) {
                cases.add(new StationCase(solved.id(), kind, flowLps, node.headM(), anchor.headM()));
            }
        }
        return cases;
    }
}
