package org.hydraft.water.rings.report;

import java.util.ArrayList;
import java.util.List;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.hydraulics.loss.FullPipe;
import org.hydraft.water.model.balance.CaseFlows;
import org.hydraft.water.model.balance.Network;
import org.hydraft.water.model.balance.NetworkDevice;
import org.hydraft.water.model.balance.NetworkPipe;
import org.hydraft.water.model.results.NodeResult;
import org.hydraft.water.model.results.PipeResult;

/** Writes the flows and heads of one case. */
final class CaseRows {
    private CaseRows() {}

    static void add(SolverContext context, Network network, CaseFlows flows) {
        String caseId = flows.asked().id();
        List<PipeResult> links = new ArrayList<>();
        for (NetworkPipe pipe : network.pipes()) {
            double flowLps = flows.flowsLps()[links.size()];
            links.add(new PipeResult(
                    pipe.id(),
                    caseId,
                    flowLps,
                    flows.velocitiesMps()[links.size()],
                    lossM(flows, flowLps, pipe.from(), pipe.to())));
        }
        for (NetworkDevice device : network.devices()) {
            double flowLps =
                    flows.deviceFlowsLps()[links.size() - network.pipes().size()];
            double velocityMps =
                    device.diameterMm() == 0 ? 0 : FullPipe.velocityMps(flowLps / 1000, device.diameterMm() / 1000);
            links.add(new PipeResult(
                    device.ref().id(),
                    caseId,
                    flowLps,
                    velocityMps,
                    lossM(flows, flowLps, device.from(), device.to())));
        }
        context.add(PipeResult.TABLE, links);
        List<NodeResult> nodes = new ArrayList<>();
        for (int node = 0; node < network.nodes().size(); node++) {
            if (flows.asked().fed()[node]) {
                nodes.add(new NodeResult(
                        network.nodes().get(node).id(),
                        caseId,
                        flows.headsM()[node],
                        flows.freeHeadsM()[node],
                        flows.demandsLps()[node]));
            }
        }
        context.add(NodeResult.TABLE, nodes);
    }

    private static double lossM(CaseFlows flows, double flowLps, int from, int to) {
        double fallM = flows.headsM()[from] - flows.headsM()[to];
        return flowLps == 0 || Double.isNaN(fallM) ? 0 : fallM;
    }
}
