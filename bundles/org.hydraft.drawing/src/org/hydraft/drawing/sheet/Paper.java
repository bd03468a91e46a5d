package org.hydraft.drawing.sheet;

import java.util.List;
import org.hydraft.drawing.display.Box;

/** A sheet size of GOST 2.301, as it lies on the table. */
public record Paper(String name, double widthMm, double heightMm) {
    public static final Paper A4 = new Paper("A4", 210, 297);
    public static final Paper A3 = new Paper("A3", 420, 297);
    public static final Paper A2 = new Paper("A2", 594, 420);
    public static final Paper A1 = new Paper("A1", 841, 594);
    public static final Paper A0 = new Paper("A0", 1189, 841);
    public static final List<Paper> BASIC = List.of(A4, A3, A2, A1, A0);
    public static final List<Paper> LONG = List.of(
            new Paper("A4×3", 630, 297),
            new Paper("A4×4", 841, 297),
            new Paper("A3×3", 891, 420),
            new Paper("A3×4", 1189, 420));

    public Paper turned() {
        return new Paper(name, heightMm, widthMm);
    }

    public double areaMm2() {
        return widthMm * heightMm;
    }

    /** 20 mm from the left edge and 5 from the others. */
    public Box frame() {
        return new Box(20, 5, widthMm - 5, heightMm - 5);
    }
}
