package org.hydraft.chambers;

/** The inner size of a chamber. A round one has its diameter for both length and width. */
public record ChamberPlan(boolean round, int lengthMm, int widthMm) {
    public static ChamberPlan round(int diameterMm) {
        return new ChamberPlan(true, diameterMm, diameterMm);
    }

    /** As tables hold it, in metres: {@code 1.5} or {@code 2.5x2.0}. */
    public String id() {
        return round ? metres(lengthMm) : metres(lengthMm) + "x" + metres(widthMm);
    }

    /** As drawings show it, in millimetres. */
    public String label() {
        return round ? "Ø" + lengthMm : lengthMm + "×" + widthMm;
    }

    private static String metres(int sizeMm) {
        return Double.toString(sizeMm / 1000.0);
    }
}
