package org.hydraft.sewer.design.rules;

/** Whole millimetres from one figure to another, both included. */
public record Range(int low, int high) {
    /** Far beyond any level, yet safe to add to. */
    private static final double FAR_MM = 5e8;

    private static final double NOISE_MM = 1e-6;

    public static int floor(double mm) {
        return (int) Math.floor(Math.max(-FAR_MM, Math.min(FAR_MM, mm)) + NOISE_MM);
    }

    public static int ceil(double mm) {
        return -floor(-mm);
    }

    static int nearestMm(double metres) {
        return floor(1000 * metres + 0.5);
    }

    public boolean isEmpty() {
        return low > high;
    }

    public int size() {
        return Math.max(0, high - low + 1);
    }

    public Range within(int least, int most) {
        return new Range(Math.max(low, least), Math.min(high, most));
    }
}
