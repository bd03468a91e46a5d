package org.hydraft.drawing.display;

/** Which point of its baseline a text is set by. */
public enum Align {
    LEFT,
    CENTRE,
    RIGHT;

    /** The share of the text's width that lies before that point. */
    public double share() {
        return ordinal() / 2.0;
    }
}
