package org.hydraft.hydraulics.loss;

/** The loss h = 4.727 · L · q^1.852 / (C^1.852 · d^4.871), in feet. */
public record HazenWilliams(double c, Feet feet) implements HeadLossLaw {
    public static final double EXPONENT = 1.852;

    @Override
    public LinkLoss pipe(double innerDiameterM, double lengthM, int lines) {
        double resistance = 4.727
                * lengthM
                / (Math.pow(c * lines * feet.cubicFootM3(), EXPONENT) * Math.pow(innerDiameterM / Feet.FOOT_M, 4.871));
        return new PowerLoss(resistance, EXPONENT, lines * FullPipe.areaM2(innerDiameterM));
    }
}
