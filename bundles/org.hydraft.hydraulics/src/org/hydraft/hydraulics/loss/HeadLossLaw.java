package org.hydraft.hydraulics.loss;

/** A law of friction, with the coefficients of one material. */
public interface HeadLossLaw {
    /**
     * The loss in a pipe of identical parallel lines, by the flow in all of them.
     *
     * @param lengthM times any factor for ageing
     */
    LinkLoss pipe(double innerDiameterM, double lengthM, int lines);
}
