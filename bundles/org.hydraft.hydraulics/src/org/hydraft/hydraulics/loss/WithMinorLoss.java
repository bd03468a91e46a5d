package org.hydraft.hydraulics.loss;

/** Friction, and a local loss of resistance · q². */
public record WithMinorLoss(LinkLoss friction, double resistance) implements LinkLoss {
    @Override
    public double lossM(double flowM3ps) {
        return friction.lossM(flowM3ps) + resistance * flowM3ps * Math.abs(flowM3ps);
    }

    @Override
    public double slope(double flowM3ps, double lossM) {
        double perFlow = resistance * Math.abs(flowM3ps);
        return Math.max(0, friction.slope(flowM3ps, lossM - perFlow * flowM3ps)) + 2 * perFlow;
    }

    @Override
    public double typicalFlowM3ps() {
        return friction.typicalFlowM3ps();
    }
}
