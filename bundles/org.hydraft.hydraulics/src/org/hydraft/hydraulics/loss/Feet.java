package org.hydraft.hydraulics.loss;

/**
 * The feet in which EPANET states its formulas.
 *
 * @param cubicFootM3 EPANET rounds it differently for each unit of flow, which shows in the fifth digit of a loss
 */
public record Feet(double cubicFootM3) {
    public static final double FOOT_M = 0.3048;
    public static final Feet EXACT = new Feet(FOOT_M * FOOT_M * FOOT_M);

    /** The resistance, in m and m³/s, of a loss in feet that is resistance · q^exponent with q in ft³/s. */
    public double resistance(double inFeet, double exponent) {
        return FOOT_M * inFeet / Math.pow(cubicFootM3, exponent);
    }

    /** The loss K · v²/2g over the square of the flow. */
    public double minorResistance(double coefficient, double innerDiameterM) {
        double squareFeet = innerDiameterM * innerDiameterM / (FOOT_M * FOOT_M);
        return resistance(0.02517 * coefficient / (squareFeet * squareFeet), 2);
    }
}
