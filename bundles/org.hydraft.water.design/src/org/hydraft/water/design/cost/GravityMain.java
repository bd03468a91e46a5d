package org.hydraft.water.design.cost;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hydraft.water.design.distribution.Downhill;
import org.hydraft.water.model.pipes.Material;

/**
 * The cheapest pipes that spend a given head. Along one main each pipe loses in proportion to k·l·q^(αβ/(α+m)), which
 * gives d = q^(β/(α+m)) · (k · Σ l·q^(αβ/(α+m)) / H)^(1/m). In a network each pipe takes the rate of the most demanding
 * main through it, so a branch spends the head that the trunk has left it.
 */
public final class GravityMain {
    private static final int MOST_ITERATIONS = 50;

    /**
     * A pipe to be sized, or one whose size is given.
     *
     * @param lengthM times its factor for ageing
     * @param flowM3ps of one line
     * @param givenDiameterM NaN if it is to be found
     */
    public record Reach(LineCost cost, double lengthM, double flowM3ps, double givenDiameterM) {
        private double weight() {
            Material material = cost.material();
            return Double.isNaN(givenDiameterM)
                    ? material.powerK()
                            * lengthM
                            * Math.pow(flowM3ps, cost.price().alpha() * material.powerBeta() * cost.root())
                    : 0;
        }

        private double givenLossM() {
            return Double.isNaN(givenDiameterM) ? 0 : lengthM * cost.gradient(givenDiameterM, flowM3ps);
        }

        private double diameterM(double lossM) {
            return Math.pow(
                    lengthM * cost.gradient(1, flowM3ps) / lossM,
                    1 / cost.material().powerM());
        }
    }

    /** The head that a node must have at some rate of loss, and how fast that rises with the rate. */
    private record Need(double headM, double weight) {}

    private final Downhill flows;
    private final List<Reach> reaches;
    private final double[] leastHeadsM;
    private final int[] fromTop;
    private final int[][] leaving;
    private final double[] weights;
    private final double[] givenLossesM;

    /** @param leastHeadsM by node */
    public GravityMain(Downhill flows, List<Reach> reaches, double[] leastHeadsM) {
        this.flows = flows;
        this.reaches = reaches;
        this.leastHeadsM = leastHeadsM;
        fromTop = flows.fromTop();
        leaving = IntStream.range(0, fromTop.length).mapToObj(flows::leaving).toArray(int[][]::new);
        weights = reaches.stream().mapToDouble(Reach::weight).toArray();
        givenLossesM = reaches.stream().mapToDouble(Reach::givenLossM).toArray();
    }

    /**
     * Inner diameters by pipe; NaN where the size is given, nothing flows or there is no head to spend.
     *
     * @param fixedHeadsM by node; NaN where the head is free
     */
    public double[] diametersM(double[] fixedHeadsM) {
        double[] headsM = Arrays.stream(fixedHeadsM)
                .map(headM -> Double.isNaN(headM) ? Double.POSITIVE_INFINITY : headM)
                .toArray();
        double[] diametersM = new double[weights.length];
        Arrays.fill(diametersM, Double.NaN);
        for (int node : fromTop) {
            for (int pipe : leaving[node]) {
                double lossM = weights[pipe] > 0 && Double.isFinite(headsM[node])
                        ? weights[pipe] * rate(pipe, headsM[node])
                        : 0;
                if (lossM > 0) {
                    diametersM[pipe] = reaches.get(pipe).diameterM(lossM);
                }
                int next = flows.downstream(pipe);
                if (Double.isNaN(fixedHeadsM[next])) {
                    headsM[next] = Math.min(headsM[next], headsM[node] - lossM - givenLossesM[pipe]);
                }
            }
        }
        return diametersM;
    }

    /** The need is convex and piecewise linear in the rate, so Newton's method ends in a few steps. */
    private double rate(int pipe, double availableM) {
        double rate = 0;
        for (int i = 0; i < MOST_ITERATIONS; i++) {
            Need beyond = needAt(flows.downstream(pipe), rate);
            double leftM = availableM - beyond.headM() - rate * weights[pipe];
            rate += leftM / (beyond.weight() + weights[pipe]);
            if (Math.abs(leftM) < 1e-9 || rate <= 0) {
                break;
            }
        }
        return Math.max(0, rate);
    }

    private Need needAt(int target, double rate) {
        double[] headsM = leastHeadsM.clone();
        double[] sums = new double[headsM.length];
        int node = -1;
        for (int i = fromTop.length - 1; node != target; i--) {
            node = fromTop[i];
            for (int pipe : leaving[node]) {
                int next = flows.downstream(pipe);
                double headM = headsM[next] + givenLossesM[pipe] + rate * weights[pipe];
                if (headM > headsM[node]) {
                    headsM[node] = headM;
                    sums[node] = sums[next] + weights[pipe];
                }
            }
        }
        return new Need(headsM[target], sums[target]);
    }
}
