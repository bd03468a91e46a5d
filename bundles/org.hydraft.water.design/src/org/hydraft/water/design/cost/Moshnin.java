package org.hydraft.water.design.cost;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hydraft.hydraulics.loss.LinearLoss;
import org.hydraft.hydraulics.loss.LinkLoss;
import org.hydraft.hydraulics.pressure.PressureNetwork;
import org.hydraft.numerics.graph.Graph;
import org.hydraft.water.design.distribution.Downhill;

/**
 * Moshnin's method: each pipe's true share x of the pump head. The shares are fictitious flows, 1 entering at the source
 * and leaving at the end points, whose heads are taken as equal. They balance when the losses of pipes of economic
 * diameter, which fall as x rises, close round every ring.
 */
public final class Moshnin {
    private static final int MOST_ITERATIONS = 100;
    private static final double TOLERANCE = 1e-6;
    /** A step may take away no more of a share, so that all stay positive. */
    private static final double MOST_TAKEN = 0.8;

    /** The loss of a pipe of economic diameter: lossM · x^(-exponent), with the exponent m/(α+m). */
    public record FictitiousLoss(double lossM, double exponent) {
        /** @param load of one line, if the pipe answered for the whole pump head */
        public static FictitiousLoss of(LineCost cost, LineCost.Load load, double lengthM) {
            return new FictitiousLoss(
                    lengthM * cost.gradient(cost.economicDiameterM(load), load.flowM3ps()),
                    cost.material().powerM() * cost.root());
        }

        private LinkLoss tangentAt(double share) {
            double atShareM = lossM * Math.pow(share, -exponent);
            return new LinearLoss(-(1 + exponent) * atShareM, exponent * atShareM / share);
        }
    }

    private Moshnin() {}

    /** By pipe, for all its lines; NaN where the main source's water does not pass. */
    public static double[] shares(Downhill flows, IntFunction<FictitiousLoss> lossOfPipe) {
        int source = flows.mainSource();
        double[] shares = proportionalShares(flows, source);
        int[] pipes = IntStream.range(0, shares.length)
                .filter(pipe -> !Double.isNaN(shares[pipe]))
                .toArray();
        int nodeCount = flows.graph().nodeCount();
        PressureNetwork network = new PressureNetwork(new Graph(
                nodeCount,
                Arrays.stream(pipes).map(flows::upstream).toArray(),
                Arrays.stream(pipes).map(flows::downstream).toArray()));
        double[] entering = new double[nodeCount];
        entering[source] = -1;
        double[] ends = IntStream.range(0, nodeCount)
                .mapToDouble(node -> flows.leaving(node).length == 0 ? 0 : Double.NaN)
                .toArray();
        List<FictitiousLoss> losses = Arrays.stream(pipes).mapToObj(lossOfPipe).toList();
        double[] x = Arrays.stream(pipes).mapToDouble(pipe -> shares[pipe]).toArray();
        double change = 1;
        for (int i = 0; i < MOST_ITERATIONS && change > TOLERANCE; i++) {
            LinkLoss[] tangents = IntStream.range(0, x.length)
                    .mapToObj(link -> losses.get(link).tangentAt(x[link]))
                    .toArray(LinkLoss[]::new);
            change = advance(x, network.solve(tangents, entering, ends).flowsM3ps());
        }
        IntStream.range(0, x.length).forEach(link -> shares[pipes[link]] = x[link]);
        return shares;
    }

    /** A start: what reaches a node leaves it in proportion to the real flows. */
    private static double[] proportionalShares(Downhill flows, int source) {
        double[] shares = new double[flows.graph().edgeCount()];
        Arrays.fill(shares, Double.NaN);
        double[] arriving = new double[flows.graph().nodeCount()];
        arriving[source] = 1;
        for (int node : flows.fromTop()) {
            int[] leaving = arriving[node] > 0 ? flows.leaving(node) : new int[0];
            double totalLps = Arrays.stream(leaving)
                    .mapToDouble(pipe -> Math.abs(flows.flowLps(pipe)))
                    .sum();
            for (int pipe : leaving) {
                shares[pipe] = arriving[node] * Math.abs(flows.flowLps(pipe)) / totalLps;
                arriving[flows.downstream(pipe)] += shares[pipe];
            }
        }
        return shares;
    }

    /** One damped step of Newton's method. Returns the greatest change of a full step. */
    private static double advance(double[] x, double[] target) {
        double step = 1;
        double greatest = 0;
        for (int link = 0; link < x.length; link++) {
            greatest = Math.max(greatest, Math.abs(target[link] - x[link]));
            if (target[link] < x[link]) {
                step = Math.min(step, MOST_TAKEN * x[link] / (x[link] - target[link]));
            }
        }
        for (int link = 0; link < x.length; link++) {
            x[link] += step * (target[link] - x[link]);
        }
        return greatest;
    }
}
