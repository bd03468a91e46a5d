package org.hydraft.hydraulics.loss;

/** The gradient i = k · q^β / d^m (SNiP 2.04.02-84, appendix 10). */
public record PowerLaw(double k, double beta, double m) implements HeadLossLaw {
    @Override
    public LinkLoss pipe(double innerDiameterM, double lengthM, int lines) {
        double resistance = k * lengthM / (Math.pow(innerDiameterM, m) * Math.pow(lines, beta));
        return new PowerLoss(resistance, beta, lines * FullPipe.areaM2(innerDiameterM));
    }
}
