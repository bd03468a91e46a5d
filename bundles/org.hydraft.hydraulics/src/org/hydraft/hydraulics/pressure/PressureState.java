package org.hydraft.hydraulics.pressure;

/**
 * A solved network.
 *
 * @param flowsM3ps by link; positive from its first node to its second
 * @param headsM by node
 */
public record PressureState(double[] flowsM3ps, double[] headsM, int iterations) {}
