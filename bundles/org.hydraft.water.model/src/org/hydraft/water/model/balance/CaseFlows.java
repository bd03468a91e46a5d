package org.hydraft.water.model.balance;

import java.util.stream.IntStream;

/**
 * One case, solved. The arrays are by pipe or by node, and are not to be changed.
 *
 * @param headsM NaN at a node that is not fed, like the free head
 * @param demandsLps net draws; at a fixed head, what the pipes bring
 * @param held the nodes whose heads were fixed, the tower at its level among them
 * @param deviceFlowsLps of the pumps and valves
 */
public record CaseFlows(
        NetworkCase asked,
        double[] flowsLps,
        double[] velocitiesMps,
        double[] headsM,
        double[] freeHeadsM,
        double[] demandsLps,
        boolean[] held,
        double[] deviceFlowsLps) {
    /** NaN where no head is required. */
    public double spareHeadM(int node) {
        return freeHeadsM[node] - asked.requiredHeadsM()[node];
    }

    public IntStream nodesRequiringHead() {
        return IntStream.range(0, headsM.length).filter(asked::requiresHead);
    }

    /** NaN where the head was not held. */
    public double[] heldHeadsM() {
        return IntStream.range(0, held.length)
                .mapToDouble(node -> held[node] ? headsM[node] : Double.NaN)
                .toArray();
    }
}
