package org.hydraft.hydraulics.system;

import org.hydraft.numerics.function.BrokenLine;

/**
 * A node whose head follows what flows into it. Levels count from the node's elevation.
 *
 * @param volumes m³ by level; both rise
 */
public record Tank(
        int node, double initialLevelM, double leastLevelM, double mostLevelM, BrokenLine volumes, boolean overflows) {}
