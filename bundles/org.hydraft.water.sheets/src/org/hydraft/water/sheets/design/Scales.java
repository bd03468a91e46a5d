package org.hydraft.water.sheets.design;

import java.util.List;
import org.hydraft.drawing.sheet.Scale;

/** Keeps a drawing from being made too small merely because its texts would still fit. */
public final class Scales {
    private Scales() {}

    /** Those at which that length is at least so long on paper; the largest is always among them. */
    public static List<Scale> showing(List<Scale> scales, double lengthM, double leastMm) {
        return scales.stream()
                .filter(scale -> scale.equals(scales.get(0)) || scale.mm(lengthM) >= leastMm)
                .toList();
    }
}
