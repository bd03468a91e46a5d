package org.hydraft.drawing.format;

/** Coordinates as text, quickly and whatever the locale. */
final class Figures {
    private static final int PARTS = 10_000;

    private Figures() {}

    /** To four decimals, without trailing zeros. */
    static String of(double value) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException("A drawing holds the coordinate " + value);
        }
        long parts = Math.round(Math.abs(value) * PARTS);
        StringBuilder text = new StringBuilder(value < 0 && parts > 0 ? "-" : "").append(parts / PARTS);
        long rest = parts % PARTS;
        if (rest > 0) {
            text.append('.');
        }
        for (int place = PARTS / 10; rest > 0; place /= 10) {
            text.append(rest / place);
            rest %= place;
        }
        return text.toString();
    }
}
