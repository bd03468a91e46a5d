package org.hydraft.hydraulics.system;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds the nodes whose heads mean nothing, since nothing joins them to a source. */
final class Isolation {
    private final Balance balance;
    private final Assembly assembly;
    private final int[] islandNodes;
    private int[] closedLinks = {};
    private int[] parts;
    private int[] cutOffNodes;

    Isolation(Balance balance) {
        this.balance = balance;
        assembly = balance.assembly;
        parts = assembly.parts;
        islandNodes = unfedNodes();
        cutOffNodes = islandNodes;
    }

    private int[] unfedNodes() {
        boolean[] fed = assembly.fedParts(parts);
        return IntStream.range(0, parts.length)
                .filter(node -> !fed[parts[node]])
                .toArray();
    }

    /** A part behind closed links keeps the head that stands on it, unless it must draw or give water. */
    void blank(double[] headsM) {
        Arrays.stream(islandNodes).forEach(node -> headsM[node] = Double.NaN);
        // A trickle that no real fall of head could drive is the sign of a part that draws through a closed link.
        if (balance.gates.stream().noneMatch(gate -> gate.isClosed() && Math.abs(gate.fallM()) > Gate.STARVED_M / 4)) {
            return;
        }
        findCutOff();
        Set<Integer> starved = Arrays.stream(cutOffNodes)
                .filter(node -> balance.loads.fixedM3ps(node) != 0)
                .mapToObj(node -> parts[node])
                .collect(Collectors.toSet());
        for (int node : cutOffNodes) {
            if (starved.contains(parts[node]) || headsM[node] < assembly.system.elevationsM()[node] - Gate.STARVED_M) {
                headsM[node] = Double.NaN;
            }
        }
    }

    private void findCutOff() {
        int[] closed = balance.gates.stream()
                .filter(Gate::isClosed)
                .mapToInt(gate -> gate.site.link())
                .toArray();
        if (!Arrays.equals(closed, closedLinks)) {
            closedLinks = closed;
            parts = assembly.system
                    .graph()
                    .parts(link ->
                            assembly.branchOf[link] < 0 || !balance.gateOf(link).isClosed());
            cutOffNodes = unfedNodes();
        }
    }
}
