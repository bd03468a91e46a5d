package org.hydraft.dam.seepage;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.hydraft.core.pipeline.Progress;
import org.hydraft.dam.seepage.Conductances.Condition;
import org.hydraft.numerics.graph.Graph;
import org.hydraft.numerics.sparse.SparseLu;

/**
 * Alt's form of the dam problem (1980). The flux is -k (grad p + s e_y). A node has either a pressure head p > 0 and
 * s = 1, or p = 0 and a saturation s < 1; an edge takes s from its upper node. The nodes that break their inequality
 * are switched until none does, so the answer is exact for its mesh and conserves water.
 *
 * <p>Where soils meet, the tighter saturates first: its s is that of the looser times the ratio of their permeabilities,
 * up to 1. Otherwise a trickle down the face of a core would drain the core's outermost elements.
 */
final class FreeSurface {
    private enum Unknown {
        NOTHING,
        PRESSURE,
        SATURATION
    }

    private static final double SLACK = 1e-9;
    private static final int EAGER_ROUNDS = 12;

    final Conductances net;
    final double[] pressures;
    final double[] saturations;
    /** What enters the soil at each node from outside. */
    final double[] inflows;

    int rounds;
    boolean converged;

    private final Graph graph;
    private final Unknown[] unknowns;
    private final double[] totals;
    /** What flows down from a node at full saturation and no pressure. */
    private final double[] falls;
    /** The part of that which flows through the loosest soil. */
    private final double[] looseFalls;
    /** Whether the tighter soil at a node is saturated. */
    private final boolean[] soaked;

    /** @param wet the first guess of which nodes are saturated */
    FreeSurface(Conductances net, Pools pools, IntPredicate wet) {
        this.net = net;
        graph = net.graph;
        int size = graph.nodeCount();
        pressures = new double[size];
        saturations = new double[size];
        inflows = new double[size];
        unknowns = new Unknown[size];
        totals = new double[size];
        falls = new double[size];
        looseFalls = new double[size];
        soaked = new boolean[size];
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            totals[graph.from(edge)] += net.weights[edge];
            totals[graph.to(edge)] += net.weights[edge];
            falls[graph.from(edge)] += net.weights[edge] * net.dropM(edge);
            looseFalls[graph.from(edge)] += (net.weights[edge] - net.tightWeights[edge]) * net.dropM(edge);
        }
        int[] parts = graph.parts();
        BitSet fed = new BitSet();
        IntStream.range(0, size)
                .filter(node -> net.conditions[node].compareTo(Condition.DOWNSTREAM) >= 0)
                .forEach(node -> fed.set(parts[node]));
        for (int node = 0; node < size; node++) {
            unknowns[node] = Unknown.NOTHING;
            if (fed.get(parts[node])) {
                start(node, pools, wet.test(node));
            }
        }
    }

    private void start(int node, Pools pools, boolean wet) {
        Condition condition = net.conditions[node];
        saturations[node] = 1;
        soaked[node] = wet && isOnBorder(node);
        if (condition == Condition.UPSTREAM || condition == Condition.DOWNSTREAM) {
            double levelM = condition == Condition.UPSTREAM ? pools.upstreamM() : pools.downstreamM();
            pressures[node] = Math.max(0, levelM - net.mesh.yM(node));
        } else if (!wet && canDrain(node)) {
            unknowns[node] = Unknown.SATURATION;
        } else if (condition == Condition.CLOSED) {
            unknowns[node] = Unknown.PRESSURE;
        }
    }

    private boolean canDrain(int node) {
        return falls[node] > SLACK * totals[node];
    }

    private boolean isOnBorder(int node) {
        return net.contrasts[node] > 1 && looseFalls[node] > SLACK * totals[node];
    }

    /** How the flow down an edge grows with the saturation of its upper node. */
    private double fallRate(int edge) {
        int upper = graph.from(edge);
        double boost = isOnBorder(upper) ? net.contrasts[upper] : 1;
        return (net.weights[edge] + net.tightWeights[edge] * (soaked[upper] ? -1 : boost - 1)) * net.dropM(edge);
    }

    private double fall(int edge) {
        int upper = graph.from(edge);
        if (unknowns[upper] != Unknown.SATURATION) {
            return saturations[upper] * net.weights[edge] * net.dropM(edge);
        }
        return saturations[upper] * fallRate(edge) + (soaked[upper] ? net.tightWeights[edge] * net.dropM(edge) : 0);
    }

    void solve(int mostRounds, Progress progress) {
        SparseLu matrix = new SparseLu(graph);
        while (!converged && rounds < mostRounds) {
            progress.checkCancelled();
            rounds++;
            solveLinear(matrix);
            int[] unsettled = IntStream.range(0, unknowns.length)
                    .filter(node -> next(node) != unknowns[node] || soakingChanges(node))
                    .toArray();
            converged = unsettled.length == 0;
            Arrays.stream(rounds < EAGER_ROUNDS ? unsettled : mostUrgent(unsettled))
                    .forEach(this::switchState);
        }
    }

    /**
     * Switching all nodes at once is quick but may cycle, since overfull nodes make false suction elsewhere. So late rounds
     * dry no node while any is overfull.
     */
    private int[] mostUrgent(int[] unsettled) {
        int[] overfull = Arrays.stream(unsettled)
                .filter(node -> unknowns[node] == Unknown.SATURATION)
                .toArray();
        return overfull.length > 0 ? overfull : unsettled;
    }

    private boolean soakingChanges(int node) {
        boolean soaks = isOnBorder(node) && saturations[node] * net.contrasts[node] > (soaked[node] ? 1 - SLACK : 1);
        return unknowns[node] == Unknown.SATURATION && soaks != soaked[node];
    }

    private void switchState(int node) {
        if (soakingChanges(node)) {
            soaked[node] = !soaked[node];
        } else {
            unknowns[node] = next(node);
            soaked[node] = isOnBorder(node);
        }
    }

    private Unknown next(int node) {
        boolean onFace = net.conditions[node] == Condition.FACE;
        return switch (unknowns[node]) {
            case PRESSURE -> pressures[node] < -SLACK && canDrain(node) ? Unknown.SATURATION : Unknown.PRESSURE;
            case SATURATION ->
                saturations[node] <= 1 + SLACK ? Unknown.SATURATION : onFace ? Unknown.NOTHING : Unknown.PRESSURE;
            case NOTHING ->
                onFace && inflows[node] > SLACK * totals[node] && canDrain(node) ? Unknown.SATURATION : Unknown.NOTHING;
        };
    }

    private void solveLinear(SparseLu matrix) {
        double[] diagonal = new double[unknowns.length];
        for (int node = 0; node < unknowns.length; node++) {
            diagonal[node] = 1;
            if (unknowns[node] != Unknown.NOTHING || net.conditions[node] == Condition.FACE) {
                pressures[node] = 0;
                saturations[node] = unknowns[node] == Unknown.SATURATION ? 0 : 1;
                diagonal[node] = unknowns[node] == Unknown.SATURATION ? 0 : totals[node];
            }
        }
        IntStream.range(0, graph.edgeCount())
                .filter(edge -> unknowns[graph.from(edge)] == Unknown.SATURATION)
                .forEach(edge -> diagonal[graph.from(edge)] += fallRate(edge));
        double[] forward = new double[graph.edgeCount()];
        double[] backward = new double[graph.edgeCount()];
        Arrays.setAll(forward, edge -> coupling(edge, graph.from(edge), graph.to(edge), 0));
        Arrays.setAll(backward, edge -> coupling(edge, graph.to(edge), graph.from(edge), fallRate(edge)));
        if (!matrix.factorise(diagonal, forward, backward)) {
            throw new ArithmeticException("the equations of seepage are singular");
        }
        balance();
        double[] surplus = matrix.solve(inflows);
        for (int node = 0; node < unknowns.length; node++) {
            if (unknowns[node] != Unknown.NOTHING) {
                (unknowns[node] == Unknown.PRESSURE ? pressures : saturations)[node] = -surplus[node];
            }
        }
        balance();
    }

    /** How the balance of one end of an edge depends on the unknown of the other. */
    private double coupling(int edge, int node, int other, double fallRate) {
        if (unknowns[node] == Unknown.NOTHING || unknowns[other] == Unknown.NOTHING) {
            return 0;
        }
        return unknowns[other] == Unknown.PRESSURE ? -net.weights[edge] : -fallRate;
    }

    private void balance() {
        Arrays.fill(inflows, 0);
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            int upper = graph.from(edge);
            int lower = graph.to(edge);
            double flow = net.weights[edge] * (pressures[upper] - pressures[lower]) + fall(edge);
            inflows[upper] += flow;
            inflows[lower] -= flow;
        }
    }

    double inflowM2ps(Condition... conditions) {
        return IntStream.range(0, inflows.length)
                .filter(node -> List.of(conditions).contains(net.conditions[node]))
                .mapToDouble(node -> inflows[node])
                .sum();
    }

    /** Whether water leaves the soil at that node. */
    boolean discharges(int node) {
        return net.conditions[node] != Condition.CLOSED && inflows[node] < -SLACK * totals[node];
    }

    /**
     * The pressure heads, continued below zero above the free surface, which then lies where they pass through zero.
     * A saturation s stands for water that reaches that share of the way up from the nodes below.
     */
    double[] signedPressures() {
        double[] signed = pressures.clone();
        IntStream.range(0, signed.length)
                .boxed()
                .sorted(Comparator.comparingDouble(net.mesh::yM))
                .filter(node -> pressures[node] <= SLACK)
                .forEach(node -> signed[node] = suctionM(node, signed));
        return signed;
    }

    private double suctionM(int node, double[] signed) {
        if (!canDrain(node) || saturations[node] == 1) {
            boolean wet = discharges(node) || net.conditions[node] == Condition.UPSTREAM || canDrain(node);
            return wet ? 0 : -1e-3;
        }
        if (soaked[node]) {
            return 0;
        }
        double sum = 0;
        double weight = 0;
        for (int edge : graph.edgesAt(node)) {
            if (graph.from(edge) == node && net.dropM(edge) > 0) {
                sum += net.weights[edge] * (Math.min(0, signed[graph.to(edge)]) - net.dropM(edge));
                weight += net.weights[edge];
            }
        }
        return Math.max(0, 1 - saturations[node]) * sum / weight;
    }
}
