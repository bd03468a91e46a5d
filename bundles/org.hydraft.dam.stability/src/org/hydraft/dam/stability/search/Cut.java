package org.hydraft.dam.stability.search;

import org.hydraft.dam.model.slope.SlidingMass;

/** A mass, with the x and y of the feet of its slices' sides. */
public record Cut(SlidingMass mass, double[] xs, double[] ys) {}
