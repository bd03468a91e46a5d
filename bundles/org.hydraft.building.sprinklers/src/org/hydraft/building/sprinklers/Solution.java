package org.hydraft.building.sprinklers;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hydraft.numerics.graph.Graph;
import org.hydraft.numerics.graph.SearchTree;

/**
 * Every flow and head of a section at one inlet head.
 *
 * @param flowsLps by pipe
 * @param headsM the pressure heads, by node
 */
record Solution(double[] flowsLps, double[] dischargesLps, double[] headsM) {
    /** An open head that the water does not rise to gives nothing. */
    static Solution at(Section section, double[] resistances, int[] open, double inletHeadM) {
        int[] wet = open;
        Spray spray;
        int tried;
        do {
            tried = wet.length;
            spray = new Spray(section, resistances, wet);
            spray.marginAtM(inletHeadM);
            wet = spray.wetHeads();
        } while (wet.length < tried);
        double[] flowsLps = IntStream.range(0, resistances.length)
                .mapToDouble(spray::flowLps)
                .toArray();

        Graph graph = section.graph();
        SearchTree tree = SearchTree.from(graph, section.inlet());
        double[] headsM = new double[graph.nodeCount()];
        headsM[section.inlet()] = inletHeadM;
        for (int node : tree.order()) {
            int pipe = tree.parentEdge(node);
            if (pipe >= 0) {
                int parent = graph.other(pipe, node);
                double lossM = graph.directionFrom(pipe, parent)
                        * resistances[pipe]
                        * flowsLps[pipe]
                        * Math.abs(flowsLps[pipe]);
                headsM[node] = headsM[parent] - lossM + section.elevationM(parent) - section.elevationM(node);
            }
        }
        return new Solution(flowsLps, spray.dischargesLps(), headsM);
    }

    double inletFlowLps() {
        return DoubleStream.of(dischargesLps).sum();
    }
}
