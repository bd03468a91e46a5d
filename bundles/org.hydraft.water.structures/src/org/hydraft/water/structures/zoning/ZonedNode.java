package org.hydraft.water.structures.zoning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.water.model.demand.DesignLoads;
import org.hydraft.water.model.network.LoadCase;
import org.hydraft.water.model.network.WaterNode;
import org.hydraft.water.model.network.WaterPipe;
import org.hydraft.water.model.results.NodeResult;
import org.hydraft.water.model.results.PipeResult;

/**
 * A node of the solved case that zoning starts from.
 *
 * @param levelM the highest ground of a consumer that its water has passed, itself included. Zones are parted by this
 *     level, so that no water returns from the upper zone to the lower
 * @param spareHeadM infinite where no head is required
 */
record ZonedNode(NodeResult solved, double levelM, double spareHeadM) {
    private static final double LEAST_FLOW_LPS = 1e-6;

    static List<ZonedNode> all(SolverContext context, String caseId) {
        Map<String, NodeResult> solved = context.resultsById(NodeResult.TABLE, caseId);
        Map<String, Double> requiredM = requiredHeadsM(context, caseId);
        Map<String, Double> levelsM = new HashMap<>();
        for (WaterNode node : context.rows(WaterNode.class)) {
            NodeResult result = solved.get(node.getId());
            if (result != null && requiredM.containsKey(node.getId()) && result.demandLps() >= 0) {
                levelsM.put(node.getId(), context.survey().groundM(node));
            }
        }
        carryDownstream(context, caseId, solved, levelsM);
        return solved.values().stream()
                .map(node -> new ZonedNode(
                        node,
                        levelsM.getOrDefault(node.id(), Double.NEGATIVE_INFINITY),
                        node.freeHeadM() - requiredM.getOrDefault(node.id(), Double.NEGATIVE_INFINITY)))
                .toList();
    }

    private static Map<String, Double> requiredHeadsM(SolverContext context, String caseId) {
        Map<String, Double> headsM = new HashMap<>(
                context.result(DesignLoads.KEY).map(DesignLoads::requiredHeadsM).orElse(Map.of()));
        for (WaterNode node : context.rows(WaterNode.class)) {
            if (node.getRequiredHeadM() != null) {
                headsM.put(node.getId(), node.getRequiredHeadM());
            }
        }
        for (LoadCase row : context.rows(LoadCase.class)) {
            if (row.getId().equals(caseId) && row.getRequiredHeadM() != null) {
                headsM.replaceAll((node, own) -> row.getRequiredHeadM());
            }
        }
        return headsM;
    }

    /** Water runs to lower heads, so taking the pipes by falling head visits each after all that feed it. */
    private static void carryDownstream(
            SolverContext context, String caseId, Map<String, NodeResult> solved, Map<String, Double> levelsM) {
        record Flow(String from, String to, double headM) {}
        Map<String, PipeResult> pipes = context.resultsById(PipeResult.TABLE, caseId);
        List<Flow> flows = new ArrayList<>();
        for (WaterPipe pipe : context.rows(WaterPipe.class)) {
            PipeResult result = pipes.get(pipe.getId());
            if (result != null && Math.abs(result.flowLps()) > LEAST_FLOW_LPS) {
                String from = (result.flowLps() > 0 ? pipe.getFrom() : pipe.getTo()).getId();
                String to = (result.flowLps() > 0 ? pipe.getTo() : pipe.getFrom()).getId();
                flows.add(new Flow(
                        from, to, Objects.requireNonNull(solved.get(from)).headM()));
            }
        }
        flows.sort(Comparator.comparingDouble(Flow::headM).reversed());
        flows.forEach(flow ->
                levelsM.merge(flow.to(), levelsM.getOrDefault(flow.from(), Double.NEGATIVE_INFINITY), Math::max));
    }

    boolean requiresHead() {
        return Double.isFinite(spareHeadM);
    }

    double drawLps() {
        return solved.demandLps();
    }

    /** Counts only where there are consumers. */
    double freeHeadM() {
        return requiresHead() ? solved.freeHeadM() : Double.NEGATIVE_INFINITY;
    }
}
