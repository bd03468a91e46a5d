package org.hydraft.hydraulics.system;

/**
 * A system at one time.
 *
 * @param headsM by node; NaN where no link at all leads to a source, or where closed links cut off a part that draws water
 * @param demandsM3ps by node, what it gets, with its emitter and leaks; at a tank or fixed head, the net inflow
 * @param flowsM3ps by link; 0 if it is closed
 */
public record SystemState(long timeS, double[] headsM, double[] demandsM3ps, double[] flowsM3ps) {}
