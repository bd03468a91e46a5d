package org.hydraft.hydraulics.loss;

/** The loss h = stillLossM + resistance · q, with a positive resistance. */
public record LinearLoss(double stillLossM, double resistance) implements LinkLoss {
    @Override
    public double lossM(double flowM3ps) {
        return stillLossM + resistance * flowM3ps;
    }

    @Override
    public double slope(double flowM3ps, double lossM) {
        return resistance;
    }

    @Override
    public double typicalFlowM3ps() {
        return 1;
    }
}
