package org.hydraft.hydraulics.gravity;

import java.util.function.DoubleUnaryOperator;

/**
 * Uniform flow in a round pipe by Chezy's formula with Pavlovsky's coefficient, as in Lukinykh's tables. A filling is
 * the depth of the water over the diameter.
 *
 * @param roughness the coefficient n
 */
public record PartFullPipe(double diameterM, double roughness) {
    /** The filling at which the pipe carries most. */
    public static final double FULLEST = 0.938;

    private static final double TOLERANCE = 1e-12;
    private static final int MOST_ITERATIONS = 60;

    /** How a flow runs. */
    public record State(double filling, double velocityMps) {}

    public double areaM2(double filling) {
        double angle = angle(filling);
        return diameterM * diameterM * (angle - Math.sin(angle)) / 8;
    }

    public double hydraulicRadiusM(double filling) {
        return filling <= 0 ? 0 : 2 * areaM2(filling) / (angle(filling) * diameterM);
    }

    /** The power y in Chezy's coefficient C = R^y / n. */
    public double exponent(double hydraulicRadiusM) {
        double root = Math.sqrt(roughness);
        return 2.5 * root - 0.13 - 0.75 * Math.sqrt(hydraulicRadiusM) * (root - 0.1);
    }

    public double velocityMps(double filling, double slope) {
        double radiusM = hydraulicRadiusM(filling);
        return radiusM <= 0 ? 0 : Math.pow(radiusM, exponent(radiusM)) / roughness * Math.sqrt(radiusM * slope);
    }

    public double flowM3ps(double filling, double slope) {
        return areaM2(filling) * velocityMps(filling, slope);
    }

    /** Of two fillings that carry the flow, the lower. More than the pipe can carry runs full. */
    public State carrying(double flowM3ps, double slope) {
        if (flowM3ps <= 0) {
            return new State(0, 0);
        }
        if (slope <= 0 || flowM3ps > flowM3ps(FULLEST, slope)) {
            return new State(1, flowM3ps / areaM2(1));
        }
        double filling = fillingWhere(each -> flowM3ps(each, slope), flowM3ps);
        return new State(filling, flowM3ps / areaM2(filling));
    }

    /** The slope at which the flow runs at that filling; a steeper pipe is emptier. */
    public double slopeForFilling(double flowM3ps, double filling) {
        double root = flowM3ps / flowM3ps(filling, 1);
        return root * root;
    }

    /**
     * The slope at which the flow runs that fast; a steeper pipe is faster. It is 0 if the flow is faster even in the
     * fullest pipe, and infinite if there is no flow.
     */
    public double slopeForVelocity(double flowM3ps, double velocityMps) {
        if (flowM3ps <= 0) {
            return Double.POSITIVE_INFINITY;
        }
        double areaM2 = flowM3ps / velocityMps;
        return areaM2 > areaM2(FULLEST) ? 0 : slopeForFilling(flowM3ps, fillingWhere(this::areaM2, areaM2));
    }

    private static double angle(double filling) {
        return 2 * Math.acos(1 - 2 * filling);
    }

    /** False position, Illinois variant, on the square root: area and flow then grow nearly in step with the filling. */
    private static double fillingWhere(DoubleUnaryOperator rising, double wanted) {
        double older = 0;
        double olderExcess = -1;
        double newer = FULLEST;
        double newerExcess = Math.sqrt(rising.applyAsDouble(newer) / wanted) - 1;
        for (int i = 0; i < MOST_ITERATIONS && Math.abs(newerExcess) > TOLERANCE; i++) {
            double next = (older * newerExcess - newer * olderExcess) / (newerExcess - olderExcess);
            double excess = Math.sqrt(rising.applyAsDouble(next) / wanted) - 1;
            if (excess * newerExcess < 0) {
                older = newer;
                olderExcess = newerExcess;
            } else {
                olderExcess /= 2;
            }
            newer = next;
            newerExcess = excess;
        }
        return newer;
    }
}
