package org.hydraft.ui.views.grid;

/** The three uses of a grid. */
public enum GridStyle {
    /** With headings, row numbers and a first column that does not scroll. */
    TABLE,
    /** A label and a value to a row, filling the width. */
    FORM,
    /** With headings; whole rows are selected, and the longest column takes the spare width. */
    LIST
}
