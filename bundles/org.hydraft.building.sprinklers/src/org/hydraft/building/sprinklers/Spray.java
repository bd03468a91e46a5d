package org.hydraft.building.sprinklers;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.text.Messages;
import org.hydraft.hydraulics.loss.LinkLoss;
import org.hydraft.hydraulics.pressure.PressureNetwork;
import org.hydraft.hydraulics.pressure.PressureState;

/** A section with some heads open, which can be solved at any inlet head. Each solution starts from the last. */
final class Spray {
    private static final double LPS_PER_M3PS = 1000;
    private static final double MARGIN_TOLERANCE_M = 1e-5;
    private static final int MOST_TRIES = 60;

    /** The loss is the resistance times the square of the flow; the general power law is several times slower. */
    private record Square(double resistance, double typicalFlowM3ps) implements LinkLoss {
        static Square of(double resistanceForLps) {
            double resistance = resistanceForLps * LPS_PER_M3PS * LPS_PER_M3PS;
            return new Square(resistance, Math.sqrt(1 / resistance));
        }

        @Override
        public double lossM(double flowM3ps) {
            return resistance * flowM3ps * Math.abs(flowM3ps);
        }

        @Override
        public double slope(double flowM3ps, double lossM) {
            return 2 * resistance * Math.abs(flowM3ps);
        }
    }

    private final Section section;
    private final int[] open;
    private final Skeleton skeleton;
    private final PressureNetwork network;
    private final LinkLoss[] links;
    private final double[] fixedHeadsM;
    private double[] flowsM3ps;
    private double[] headsM = {};

    Spray(Section section, double[] resistances, int[] open) {
        this.section = section;
        this.open = open;
        skeleton = new Skeleton(section.graph(), resistances, section.inlet(), open);
        network = new PressureNetwork(skeleton.withAir(open.length));
        links = new LinkLoss[network.graph().edgeCount()];
        fixedHeadsM = new double[network.graph().nodeCount()];
        Arrays.fill(fixedHeadsM, Double.NaN);
        for (int link = 0; link < skeleton.linkCount(); link++) {
            links[link] = Square.of(skeleton.resistance(link));
        }
        for (int i = 0; i < open.length; i++) {
            double k = section.nodes().get(open[i]).getKFactor();
            links[skeleton.linkCount() + i] = Square.of(1 / (k * k));
            fixedHeadsM[skeleton.nodeCount() + i] = section.elevationM(open[i]);
        }
        flowsM3ps = new double[links.length];
    }

    /** Solves it at that pressure head, and returns the least margin. A head that the water does not reach sucks. */
    double marginAtM(double inletHeadM) {
        fixedHeadsM[0] = section.elevationM(section.inlet()) + inletHeadM;
        PressureState state = network.solveFrom(flowsM3ps, links, new double[fixedHeadsM.length], fixedHeadsM);
        flowsM3ps = state.flowsM3ps();
        headsM = state.headsM();
        double leastM = Double.POSITIVE_INFINITY;
        for (int i = 0; i < open.length; i++) {
            leastM = Math.min(leastM, headM(i) - section.neededHeadsM()[open[i]]);
        }
        return leastM;
    }

    private double headM(int index) {
        return headsM[1 + index] - section.elevationM(open[index]);
    }

    /**
     * Leaves it solved at the inlet head where the least margin is 0, and returns that head. The margin rises almost in
     * a straight line, so the secant method needs few steps; it aims just above 0, and keeps within what it has learnt.
     */
    double requiredHeadM() {
        double lowM = IntStream.of(open)
                        .mapToDouble(head -> section.neededHeadsM()[head] + section.elevationM(head))
                        .max()
                        .orElseThrow()
                - section.elevationM(section.inlet());
        double highM = Double.POSITIVE_INFINITY;
        double lastM = lowM;
        double lastMarginM = marginAtM(lastM);
        double headM = lastM - 2 * lastMarginM + MARGIN_TOLERANCE_M;
        for (int tries = 0; tries < MOST_TRIES; tries++) {
            double marginM = marginAtM(headM);
            if (marginM >= 0 && marginM <= MARGIN_TOLERANCE_M) {
                return headM;
            }
            lowM = marginM < 0 ? headM : lowM;
            highM = marginM < 0 ? highM : headM;
            double nextM = headM - (marginM - MARGIN_TOLERANCE_M / 2) * (headM - lastM) / (marginM - lastMarginM);
            lastM = headM;
            lastMarginM = marginM;
            headM = within(nextM, lowM, highM);
        }
        throw Refusal.noSolution(
                section.scope().fault("inlet", Messages.of(Spray.class).text("noSolution")));
    }

    private static double within(double wantedM, double lowM, double highM) {
        if (wantedM > lowM && wantedM < highM) {
            return wantedM;
        }
        return Double.isFinite(highM) ? (lowM + highM) / 2 : lowM + Math.abs(lowM) + 1;
    }

    /** The open heads that have a pressure. */
    int[] wetHeads() {
        return IntStream.range(0, open.length)
                .filter(i -> headM(i) > 0)
                .map(i -> open[i])
                .toArray();
    }

    double flowLps(int pipe) {
        return LPS_PER_M3PS * skeleton.flowIn(pipe, flowsM3ps);
    }

    /** By node of the section. */
    double[] dischargesLps() {
        double[] discharges = new double[section.nodes().size()];
        for (int i = 0; i < open.length; i++) {
            discharges[open[i]] = LPS_PER_M3PS * flowsM3ps[skeleton.linkCount() + i];
        }
        return discharges;
    }
}
