package org.hydraft.numerics.function;

/** One power of any number, from tables: several times as fast as {@link Math#pow}, and right to ten digits. */
public final class FixedPower {
    private static final int FRACTION_BITS = 52;
    private static final int PIECE_BITS = 9;
    private static final int PIECES = 1 << PIECE_BITS;
    private static final int OCTAVES = 2048;
    private static final long WITHIN_PIECE = (1L << FRACTION_BITS - PIECE_BITS) - 1;
    private static final long ONE = Double.doubleToRawLongBits(1);
    private static final double MIDDLE = 1 + 0.5 / PIECES;

    private final double[] ofOctave = new double[OCTAVES];

    /** Taylor's three coefficients about the middle of each piece of the range from 1 to 2. */
    private final double[] ofPiece = new double[4 * PIECES];

    /** @param exponent from 0 to 1, exclusive of 0 */
    public FixedPower(double exponent) {
        for (int octave = 1; octave < OCTAVES; octave++) {
            ofOctave[octave] = Math.pow(Math.scalb(1.0, octave - Double.MAX_EXPONENT), exponent);
        }
        for (int piece = 0; piece < PIECES; piece++) {
            double x = MIDDLE + (double) piece / PIECES;
            ofPiece[4 * piece] = Math.pow(x, exponent);
            ofPiece[4 * piece + 1] = exponent * Math.pow(x, exponent - 1);
            ofPiece[4 * piece + 2] = exponent * (exponent - 1) / 2 * Math.pow(x, exponent - 2);
        }
    }

    /** Of the magnitude of the number. */
    public double of(double number) {
        long bits = Double.doubleToRawLongBits(number);
        int piece = 4 * ((int) (bits >>> FRACTION_BITS - PIECE_BITS) & PIECES - 1);
        double rest = Double.longBitsToDouble(bits & WITHIN_PIECE | ONE) - MIDDLE;
        return ofOctave[(int) (bits >>> FRACTION_BITS) & OCTAVES - 1]
                * (ofPiece[piece] + rest * (ofPiece[piece + 1] + rest * ofPiece[piece + 2]));
    }
}
