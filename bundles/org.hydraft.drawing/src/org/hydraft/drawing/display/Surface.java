package org.hydraft.drawing.display;

/** A back end: a file, the screen or a printer. It gets millimetres from the lower left corner, with y upwards. */
public interface Surface {
    void stroke(Stroke stroke);

    void circle(Circle circle);

    /**
     * Set it from {@link Caption#start()} in {@link Typeface#FAMILY} at {@link Lettering#fontSizeMm()}, turned
     * anticlockwise, and narrowed so that it is {@link Caption#widthMm()} long.
     */
    void caption(Caption caption);
}
