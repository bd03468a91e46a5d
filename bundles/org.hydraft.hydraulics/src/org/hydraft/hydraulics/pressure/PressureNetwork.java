package org.hydraft.hydraulics.pressure;

import org.hydraft.hydraulics.loss.LinkLoss;
import org.hydraft.numerics.graph.Graph;
import org.hydraft.numerics.sparse.CholeskyPattern;
import org.hydraft.numerics.sparse.SparseCholesky;

/**
 * The layout of a network, analysed once and then solved for any losses, demands and fixed heads. Immutable: several
 * threads may solve it at once.
 */
public final class PressureNetwork {
    private final Graph graph;
    private final CholeskyPattern pattern;
    private final int[] parts;

    /** @param graph its edges are the links */
    public PressureNetwork(Graph graph) {
        this.graph = graph;
        pattern = new CholeskyPattern(graph);
        parts = graph.parts();
    }

    public Graph graph() {
        return graph;
    }

    /**
     * Flows to 0.0001 l/s and heads to 0.001 mm.
     *
     * @param demandsM3ps by node, a supply negative; ignored where the head is fixed
     * @param fixedHeadsM by node, NaN where the head is free. A connected part with none has the head 0 at the node of
     *     its greatest supply, which also makes up any imbalance of its demands
     * @throws NotConverged if no solution is found
     */
    public PressureState solve(LinkLoss[] links, double[] demandsM3ps, double[] fixedHeadsM) {
        return solveFrom(new double[links.length], links, demandsM3ps, fixedHeadsM);
    }

    /** The same, and quicker where the flows of a similar problem are known. */
    public PressureState solveFrom(double[] flowsM3ps, LinkLoss[] links, double[] demandsM3ps, double[] fixedHeadsM) {
        Newton newton = new Newton(graph, new SparseCholesky(pattern), links, demandsM3ps);
        return newton.solve(flowsM3ps, anchored(demandsM3ps, fixedHeadsM));
    }

    private double[] anchored(double[] demandsM3ps, double[] fixedHeadsM) {
        int[] anchor = parts.clone();
        for (int node = 0; node < parts.length; node++) {
            int best = anchor[parts[node]];
            if (Double.isNaN(fixedHeadsM[best])
                    && (!Double.isNaN(fixedHeadsM[node]) || demandsM3ps[node] < demandsM3ps[best])) {
                anchor[parts[node]] = node;
            }
        }
        double[] headsM = fixedHeadsM.clone();
        for (int node = 0; node < parts.length; node++) {
            if (anchor[parts[node]] == node && Double.isNaN(headsM[node])) {
                headsM[node] = 0;
            }
        }
        return headsM;
    }
}
