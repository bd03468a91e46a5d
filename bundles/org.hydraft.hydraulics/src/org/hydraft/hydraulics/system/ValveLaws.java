package org.hydraft.hydraulics.system;

import org.hydraft.hydraulics.loss.LinearLoss;
import org.hydraft.hydraulics.loss.LinkLoss;
import org.hydraft.hydraulics.loss.PowerLoss;
import org.hydraft.numerics.function.BrokenLine;

/** The losses in valves. Each takes the resistance of the open valve, which is its loss over the square of its flow. */
public final class ValveLaws {
    /** Of an open valve with no loss, as in EPANET: 10⁻⁶ ft per ft³/s. */
    private static final double LEAST_RESISTANCE = 1.0764e-5;

    private static final double MOST_RESISTANCE = 3.8e10;
    private static final double TYPICAL_M3PS = 0.01;

    private ValveLaws() {}

    public static LinkLoss open(double resistance) {
        return resistance > 0 ? new PowerLoss(resistance, 2, TYPICAL_M3PS) : new LinearLoss(0, LEAST_RESISTANCE);
    }

    /** Loses that head whichever way it flows, unless the open valve loses more. */
    public static LinkLoss breaking(double resistance, double headM) {
        return headM == 0 ? open(resistance) : new Breaking(resistance, headM);
    }

    /** @param capacities per cent of the open valve's flow, by per cent open */
    public static LinkLoss partlyOpen(double resistance, BrokenLine capacities, double openPct) {
        double share = openPct >= 100 ? 1 : Math.min(1, capacities.within(openPct) / 100);
        return open(
                openPct <= 0 || share <= 0 ? MOST_RESISTANCE : Math.min(MOST_RESISTANCE, resistance / (share * share)));
    }

    /** @param lossesM by the magnitude of the flow in m³/s */
    public static LinkLoss byCurve(BrokenLine lossesM) {
        return new Curved(lossesM);
    }

    private record Breaking(double resistance, double headM) implements LinkLoss {
        @Override
        public double lossM(double flowM3ps) {
            double openM = resistance * flowM3ps * Math.abs(flowM3ps);
            return Math.abs(openM) > headM ? openM : headM;
        }

        @Override
        public double slope(double flowM3ps, double lossM) {
            return lossM == headM ? 0 : 2 * resistance * Math.abs(flowM3ps);
        }

        @Override
        public double typicalFlowM3ps() {
            return TYPICAL_M3PS;
        }
    }

    private record Curved(BrokenLine lossesM) implements LinkLoss {
        @Override
        public double lossM(double flowM3ps) {
            return (flowM3ps < 0 ? -1 : 1) * lossesM.at(Math.abs(flowM3ps));
        }

        @Override
        public double slope(double flowM3ps, double lossM) {
            return Math.max(0, lossesM.slopeAt(Math.abs(flowM3ps)));
        }

        @Override
        public double typicalFlowM3ps() {
            return lossesM.lastX() / 2;
        }
    }
}
