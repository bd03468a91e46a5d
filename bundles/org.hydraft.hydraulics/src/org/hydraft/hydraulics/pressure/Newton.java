package org.hydraft.hydraulics.pressure;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.hydraft.hydraulics.loss.LinkLoss;
import org.hydraft.numerics.graph.Graph;
import org.hydraft.numerics.sparse.SparseCholesky;

/**
 * One run of Newton's method on heads and flows together (the global gradient method of Todini and Pilati). It solves for
 * corrections of the heads, so that rounding errors vanish with them however high the heads are.
 */
final class Newton {
    private static final double FLOW_TOLERANCE_M3PS = 1e-7;
    private static final double HEAD_TOLERANCE_M = 1e-6;
    /** Keeps the matrix finite at zero flow. It bends only the way to the solution, not the law. */
    private static final double LEAST_SLOPE = 1e-6;
    /** The same, as a share of the slope at a typical flow, lest a still thin pipe pass for a short circuit. */
    private static final double LEAST_SLOPE_SHARE = 1e-6;

    private static final int MOST_ITERATIONS = 200;
    /** Steps are halved after so many, which breaks a cycle about a kink of a law. */
    private static final int FULL_STEPS = 60;

    private final Graph graph;
    private final SparseCholesky matrix;
    private final LinkLoss[] links;
    private final double[] demandsM3ps;
    private final double[] flowsM3ps;
    private final double[] headsM;
    private final boolean[] fixed;
    private final double[] typicalSlopes;
    private final double[] conductances;
    /** By how much the fall of head along each link exceeds its loss. */
    private final double[] surplusM;

    private final double[] diagonal;
    private final double[] offDiagonal;
    private final double[] correctionsM;

    Newton(Graph graph, SparseCholesky matrix, LinkLoss[] links, double[] demandsM3ps) {
        this.graph = graph;
        this.matrix = matrix;
        this.links = links;
        this.demandsM3ps = demandsM3ps;
        flowsM3ps = new double[links.length];
        typicalSlopes = new double[links.length];
        conductances = new double[links.length];
        surplusM = new double[links.length];
        offDiagonal = new double[links.length];
        headsM = new double[graph.nodeCount()];
        fixed = new boolean[graph.nodeCount()];
        diagonal = new double[graph.nodeCount()];
        correctionsM = new double[graph.nodeCount()];
    }

    PressureState solve(double[] startM3ps, double[] fixedHeadsM) {
        start(startM3ps, fixedHeadsM);
        double changeM3ps = Double.POSITIVE_INFINITY;
        for (int iteration = 0; iteration <= MOST_ITERATIONS; iteration++) {
            if (linearise(iteration == 0) < HEAD_TOLERANCE_M && changeM3ps < FLOW_TOLERANCE_M3PS) {
                return new PressureState(flowsM3ps, headsM, iteration);
            }
            assemble();
            if (!matrix.factorise(diagonal, offDiagonal)) {
                break;
            }
            matrix.solve(correctionsM);
            changeM3ps = advance(iteration < FULL_STEPS || iteration % 2 == 0 ? 1 : 0.5);
        }
        throw new NotConverged(IntStream.range(0, links.length)
                .boxed()
                .max(Comparator.comparingDouble(link -> Math.abs(surplusM[link])))
                .orElse(0));
    }

    private void start(double[] startM3ps, double[] fixedHeadsM) {
        System.arraycopy(startM3ps, 0, flowsM3ps, 0, links.length);
        for (int node = 0; node < headsM.length; node++) {
            fixed[node] = !Double.isNaN(fixedHeadsM[node]);
            headsM[node] = fixed[node] ? fixedHeadsM[node] : 0;
        }
        for (int link = 0; link < links.length; link++) {
            double typicalM3ps = links[link].typicalFlowM3ps();
            typicalSlopes[link] = (links[link].lossM(typicalM3ps) - links[link].lossM(0)) / typicalM3ps;
        }
    }

    /** A link that starts still is taken as linear at first, which favours neither direction. Returns the worst surplus. */
    private double linearise(boolean isFirst) {
        double worstM = 0;
        for (int link = 0; link < links.length; link++) {
            double flowM3ps = flowsM3ps[link];
            double lossM = links[link].lossM(flowM3ps);
            double slope = isFirst && Math.abs(flowM3ps) < FLOW_TOLERANCE_M3PS
                    ? typicalSlopes[link]
                    : links[link].slope(flowM3ps, lossM);
            conductances[link] = 1 / Math.max(slope, Math.max(LEAST_SLOPE, LEAST_SLOPE_SHARE * typicalSlopes[link]));
            surplusM[link] = headsM[graph.from(link)] - headsM[graph.to(link)] - lossM;
            worstM = Math.max(worstM, Math.abs(surplusM[link]));
        }
        return worstM;
    }

    /** A fixed node keeps its row, as an identity, so one pattern serves every choice of fixed nodes. */
    private void assemble() {
        for (int node = 0; node < headsM.length; node++) {
            diagonal[node] = 0;
            correctionsM[node] = -demandsM3ps[node];
        }
        for (int link = 0; link < links.length; link++) {
            int from = graph.from(link);
            int to = graph.to(link);
            if (from != to) {
                double flowM3ps = flowsM3ps[link] + conductances[link] * surplusM[link];
                diagonal[from] += conductances[link];
                diagonal[to] += conductances[link];
                correctionsM[from] -= flowM3ps;
                correctionsM[to] += flowM3ps;
                offDiagonal[link] = fixed[from] || fixed[to] ? 0 : -conductances[link];
            }
        }
        for (int node = 0; node < headsM.length; node++) {
            if (fixed[node]) {
                diagonal[node] = 1;
                correctionsM[node] = 0;
            }
        }
    }

    /** Returns the greatest change of a flow in a full step. */
    private double advance(double share) {
        double greatestM3ps = 0;
        for (int link = 0; link < links.length; link++) {
            double changeM3ps = conductances[link]
                    * (surplusM[link] + (correctionsM[graph.from(link)] - correctionsM[graph.to(link)]));
            flowsM3ps[link] += share * changeM3ps;
            greatestM3ps = Math.max(greatestM3ps, Math.abs(changeM3ps));
        }
        for (int node = 0; node < headsM.length; node++) {
            headsM[node] += share * correctionsM[node];
        }
        return greatestM3ps;
    }
}
