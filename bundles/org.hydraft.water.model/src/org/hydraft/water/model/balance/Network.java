package org.hydraft.water.model.balance;

import java.util.List;

/**
 * The water network and its cases as plain values, in the order of their tables.
 *
 * @param stationNode an index; -1 if there is none, as for the tower
 */
public record Network(
        List<NetworkNode> nodes, List<NetworkPipe> pipes, List<NetworkCase> cases, int stationNode, int towerNode) {
    public int[] fromNodes() {
        return pipes.stream().mapToInt(NetworkPipe::from).toArray();
    }

    public int[] toNodes() {
        return pipes.stream().mapToInt(NetworkPipe::to).toArray();
    }

    /** Whether water enters or is stored at the node in some case. */
    public boolean isSource(int node) {
        return node == stationNode
                || node == towerNode
                || cases.stream().anyMatch(each -> each.isFixed(node) || each.demandsLps()[node] < 0);
    }
}
