package org.hydraft.water.model.balance;

import java.util.Comparator;
import java.util.List;
import org.hydraft.core.fault.ElementRef;

/**
 * The water network and its cases as plain values, in the order of their tables.
 *
 * @param stationNode an index; -1 if there is none, as for the tower
 * @param devices the pumps, then the valves
 * @param isTimed whether it runs over time; its one case is then the first instant
 */
public record Network(
        List<NetworkNode> nodes,
        List<NetworkPipe> pipes,
        List<NetworkCase> cases,
        int stationNode,
        int towerNode,
        List<NetworkDevice> devices,
        boolean isTimed) {
    public int[] fromNodes() {
        return pipes.stream().mapToInt(NetworkPipe::from).toArray();
    }

    public int[] toNodes() {
        return pipes.stream().mapToInt(NetworkPipe::to).toArray();
    }

    /** Whether water enters the pipes or is stored at the node in some case. */
    public boolean isSource(int node) {
        return node == stationNode
                || node == towerNode
                || devices.stream().anyMatch(device -> device.from() == node || device.to() == node)
                || cases.stream().anyMatch(each -> each.isFixed(node) || each.demandsLps()[node] < 0);
    }

    /** Links are counted through the pipes, then the devices. */
    public ElementRef linkRef(int link) {
        return link < pipes.size()
                ? pipes.get(link).ref()
                : devices.get(link - pipes.size()).ref();
    }

    /** The case that sweeps and exports start from: the peak if there is one, else the first. */
    public NetworkCase peakCase() {
        return cases.stream().min(Comparator.comparing(each -> !each.isPeak())).orElseThrow();
    }
}
