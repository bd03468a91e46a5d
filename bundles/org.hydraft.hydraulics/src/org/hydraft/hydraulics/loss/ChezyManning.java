package org.hydraft.hydraulics.loss;

/** The loss h = L · (4 · n · q / (1.49 · π · d²))² · (d/4)^-1.333, in feet. */
public record ChezyManning(double n, Feet feet) implements HeadLossLaw {
    @Override
    public LinkLoss pipe(double innerDiameterM, double lengthM, int lines) {
        double diameterFt = innerDiameterM / Feet.FOOT_M;
        double root = 4 * n / (1.49 * Math.PI * diameterFt * diameterFt * lines);
        double inFeet = lengthM / Feet.FOOT_M * root * root * Math.pow(diameterFt / 4, -1.333);
        return new PowerLoss(feet.resistance(inFeet, 2), 2, lines * FullPipe.areaM2(innerDiameterM));
    }
}
