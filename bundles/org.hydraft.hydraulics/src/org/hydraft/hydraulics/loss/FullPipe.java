package org.hydraft.hydraulics.loss;

/** The geometry of a round pipe that runs full. */
public final class FullPipe {
    private FullPipe() {}

    public static double areaM2(double innerDiameterM) {
        return Math.PI * innerDiameterM * innerDiameterM / 4;
    }

    /** Never negative. */
    public static double velocityMps(double flowM3ps, double innerDiameterM) {
        return Math.abs(flowM3ps) / areaM2(innerDiameterM);
    }
}
