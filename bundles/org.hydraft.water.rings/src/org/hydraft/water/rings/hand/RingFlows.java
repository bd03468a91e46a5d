package org.hydraft.water.rings.hand;

import java.util.List;
import java.util.stream.IntStream;
import org.hydraft.hydraulics.loss.LinkLoss;

/** The flows of a hand calculation as it goes, in m³/s. They balance at the nodes throughout. */
final class RingFlows {
    /** h/q is taken at no smaller flow, so that a still ring does not divide by zero. */
    private static final double LEAST_M3PS = 1e-6;
    /** A correction that leaves more than this share of the misclosure, with the other sign, has overshot. */
    private static final double OVERSHOOT = 0.95;

    private static final int MOST_HALVINGS = 60;

    private final LinkLoss[] links;
    private final double[] exponents;
    private final double[] flowsM3ps;

    /** @param exponents β of each pipe */
    RingFlows(LinkLoss[] links, double[] exponents, double[] flowsM3ps) {
        this.links = links;
        this.exponents = exponents;
        this.flowsM3ps = flowsM3ps.clone();
    }

    RingFlows copy() {
        return new RingFlows(links, exponents, flowsM3ps);
    }

    double flowM3ps(int pipe) {
        return flowsM3ps[pipe];
    }

    double lossM(int pipe) {
        return links[pipe].lossM(flowsM3ps[pipe]);
    }

    double misclosureM(Ring ring) {
        return ring.misclosureM(this::lossM);
    }

    /** Σ β·|h/q|. */
    double slope(Ring ring) {
        double sum = 0;
        for (int pipe : ring.pipes()) {
            double flowM3ps = Math.max(LEAST_M3PS, Math.abs(flowsM3ps[pipe]));
            sum += exponents[pipe] * links[pipe].lossM(flowM3ps) / flowM3ps;
        }
        return sum;
    }

    /**
     * Subtracts each ring's correction from its clockwise flows. Corrections that would overshoot are halved first, as
     * an engineer would do, which keeps the methods from diverging.
     *
     * @return the share of the corrections that was applied
     */
    double correct(List<Ring> rings, double[] correctionsM3ps) {
        double before = work(rings, correctionsM3ps);
        double share = 1;
        subtract(rings, correctionsM3ps, share);
        for (int i = 0; i < MOST_HALVINGS && work(rings, correctionsM3ps) < -OVERSHOOT * before; i++) {
            share /= 2;
            subtract(rings, correctionsM3ps, -share);
        }
        return share;
    }

    private double work(List<Ring> rings, double[] correctionsM3ps) {
        return IntStream.range(0, rings.size())
                .mapToDouble(ring -> correctionsM3ps[ring] * misclosureM(rings.get(ring)))
                .sum();
    }

    private void subtract(List<Ring> rings, double[] correctionsM3ps, double share) {
        for (int index = 0; index < rings.size(); index++) {
            Ring ring = rings.get(index);
            for (int i = 0; i < ring.pipes().length; i++) {
                flowsM3ps[ring.pipes()[i]] -= share * ring.directions()[i] * correctionsM3ps[index];
            }
        }
    }
}
