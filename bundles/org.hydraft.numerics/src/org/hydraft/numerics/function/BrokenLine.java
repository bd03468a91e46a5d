package org.hydraft.numerics.function;

/** Straight pieces through two or more points whose x rise. The arrays are not to be changed. */
public record BrokenLine(double[] xs, double[] ys) {
    /** Beyond the points, the end pieces go on. */
    public double at(double x) {
        int piece = pieceOf(x);
        return ys[piece] + slopeOf(piece) * (x - xs[piece]);
    }

    /** Beyond the points, the end values hold. */
    public double within(double x) {
        return at(Math.max(xs[0], Math.min(lastX(), x)));
    }

    public double slopeAt(double x) {
        return slopeOf(pieceOf(x));
    }

    public double lastX() {
        return xs[xs.length - 1];
    }

    /** Of a line whose y rise too. */
    public BrokenLine inverse() {
        return new BrokenLine(ys, xs);
    }

    private int pieceOf(double x) {
        int piece = 0;
        while (piece < xs.length - 2 && xs[piece + 1] < x) {
            piece++;
        }
        return piece;
    }

    private double slopeOf(int piece) {
        return (ys[piece + 1] - ys[piece]) / (xs[piece + 1] - xs[piece]);
    }
}
