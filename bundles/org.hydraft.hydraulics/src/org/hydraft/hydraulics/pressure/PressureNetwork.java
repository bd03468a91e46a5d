package org.hydraft.hydraulics.pressure;

import java.util.BitSet;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.hydraft.hydraulics.loss.LinkLoss;
import org.hydraft.hydraulics.newton.Newton;
import org.hydraft.hydraulics.newton.Skeleton;
import org.hydraft.numerics.graph.Graph;

/**
 * The layout of a network, analysed once and then solved for any losses, demands and fixed heads. Immutable: several
 * threads may solve it at once.
 */
public final class PressureNetwork {
    private static final double FLOW_TOLERANCE_M3PS = 1e-7;
    private static final double HEAD_TOLERANCE_M = 1e-6;
    private static final int MOST_ITERATIONS = 200;

    /** Every second step is halved after so many, which breaks a cycle about a kink of a law. */
    private static final int FULL_STEPS = 60;

    private final Graph graph;

    /** By the nodes whose heads are fixed. */
    private final Map<BitSet, Skeleton> skeletons = new ConcurrentHashMap<>();

    private final int[] parts;

    /** @param graph its edges are the links */
    public PressureNetwork(Graph graph) {
        this.graph = graph;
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
        double[] heldM = anchored(demandsM3ps, fixedHeadsM);
        BitSet held = new BitSet();
        IntStream.range(0, heldM.length)
                .filter(node -> !Double.isNaN(heldM[node]))
                .forEach(held::set);
        Skeleton skeleton = skeletons.computeIfAbsent(held, this::fold);
        Newton newton = new Newton(skeleton, links);
        newton.start(flowsM3ps, 0);
        newton.slots().setDemands(demandsM3ps);
        held.stream().forEach(node -> newton.hold(skeleton.indexOf(node), heldM[node]));
        double changeM3ps = Double.MAX_VALUE;
        for (int iteration = 0; iteration <= MOST_ITERATIONS && Double.isFinite(changeM3ps); iteration++) {
            if (newton.linearise() < HEAD_TOLERANCE_M && changeM3ps < FLOW_TOLERANCE_M3PS) {
                return new PressureState(newton.linkFlowsM3ps(), newton.nodeHeadsM(), iteration);
            }
            changeM3ps = newton.step(iteration < FULL_STEPS || iteration % 2 == 0 ? 1 : 0.5);
        }
        throw new NotConverged(newton.worstLink());
    }

    private Skeleton fold(BitSet held) {
        boolean[] kept = new boolean[graph.nodeCount()];
        held.stream().forEach(node -> kept[node] = true);
        return new Skeleton(graph, kept, new int[0]);
    }

    /** The fixed heads, and the head 0 at the greatest supply of each connected part that has none. */
    public double[] anchored(double[] demandsM3ps, double[] fixedHeadsM) {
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
