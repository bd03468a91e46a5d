package org.hydraft.hydraulics.system;

import org.hydraft.hydraulics.loss.Feet;
import org.hydraft.numerics.function.BrokenLine;

/** The head that a pump gains at full speed. At the speed s it gains s² · H(q/s). */
public sealed interface PumpLaw {
    double gainM(double flowM3ps);

    /** By how much the gain falls with the flow. */
    double fall(double flowM3ps);

    /** The lift above which it shuts. */
    double mostLiftM();

    double designFlowM3ps();

    /** The flow at which its curve ends. */
    double mostFlowM3ps();

    /**
     * One point is a design point. Three from zero flow give a power curve. Others are joined by straight pieces.
     *
     * @param flowsM3ps rising
     * @param headsM falling
     */
    static PumpLaw through(double[] flowsM3ps, double[] headsM) {
        if (flowsM3ps.length == 1) {
            return through(
                    new double[] {0, flowsM3ps[0], 2 * flowsM3ps[0]}, new double[] {1.33334 * headsM[0], headsM[0], 0});
        }
        if (flowsM3ps.length != 3 || flowsM3ps[0] != 0) {
            return new Pieces(new BrokenLine(flowsM3ps, headsM));
        }
        double exponent =
                Math.log((headsM[0] - headsM[2]) / (headsM[0] - headsM[1])) / Math.log(flowsM3ps[2] / flowsM3ps[1]);
        return new Smooth(headsM[0], headsM[0] - headsM[1], exponent, flowsM3ps[1]);
    }

    /** H = shut-off head - drop · (q / design flow)^exponent. */
    record Smooth(double mostLiftM, double dropM, double exponent, double designFlowM3ps) implements PumpLaw {
        @Override
        public double gainM(double flowM3ps) {
            return mostLiftM - Math.copySign(dropM * Math.pow(Math.abs(flowM3ps) / designFlowM3ps, exponent), flowM3ps);
        }

        @Override
        public double fall(double flowM3ps) {
            double share = Math.max(1e-6, Math.abs(flowM3ps) / designFlowM3ps);
            return exponent * dropM / designFlowM3ps * Math.pow(share, exponent - 1);
        }

        @Override
        public double mostFlowM3ps() {
            return designFlowM3ps * Math.pow(mostLiftM / dropM, 1 / exponent);
        }
    }

    /** Straight pieces, of which those at the ends go on. */
    record Pieces(BrokenLine headsM) implements PumpLaw {
        @Override
        public double gainM(double flowM3ps) {
            return headsM.at(flowM3ps);
        }

        @Override
        public double fall(double flowM3ps) {
            return -headsM.slopeAt(flowM3ps);
        }

        @Override
        public double mostLiftM() {
            return headsM.ys()[0];
        }

        @Override
        public double designFlowM3ps() {
            return (headsM.xs()[0] + headsM.lastX()) / 2;
        }

        @Override
        public double mostFlowM3ps() {
            return headsM.lastX();
        }
    }

    /** The gain times the flow is constant. The flow must be kept positive. */
    record Powered(double headTimesFlow) implements PumpLaw {
        /** 8.814 ft · ft³/s for each horsepower of 0.7457 kW. */
        public static Powered of(double powerKw, Feet feet) {
            return new Powered(8.814 * powerKw / 0.7457 * Feet.FOOT_M * feet.cubicFootM3());
        }

        @Override
        public double gainM(double flowM3ps) {
            return headTimesFlow / flowM3ps;
        }

        @Override
        public double fall(double flowM3ps) {
            return headTimesFlow / (flowM3ps * flowM3ps);
        }

        @Override
        public double mostLiftM() {
            return 20_000;
        }

        @Override
        public double designFlowM3ps() {
            return headTimesFlow / 50;
        }

        @Override
        public double mostFlowM3ps() {
            return Double.POSITIVE_INFINITY;
        }
    }
}
