package org.hydraft.hydraulics.system;

/** A factor for each period, repeated without end. */
public record Factors(double[] values) {
    public static final Factors CONSTANT = new Factors(new double[] {1});

    public double in(long period) {
        return values[(int) (period % values.length)];
    }
}
