package org.hydraft.hydraulics.loss;

/** The loss h = resistance · q^exponent, with the sign of the flow. The exponent is at least 1. */
public record PowerLoss(double resistance, double exponent, double typicalFlowM3ps) implements LinkLoss {
    @Override
    public double lossM(double flowM3ps) {
        return Math.copySign(resistance * Math.pow(Math.abs(flowM3ps), exponent), flowM3ps);
    }

    @Override
    public double slope(double flowM3ps, double lossM) {
        return flowM3ps == 0 ? exponent * resistance * Math.pow(0, exponent - 1) : exponent * lossM / flowM3ps;
    }
}
