package org.hydraft.dam.model.slope;

import org.eclipse.jdt.annotation.Nullable;

/** @param intersliceRatio λ; null for a method without shear between slices */
public record Equilibrium(double factor, @Nullable Double intersliceRatio) {}
