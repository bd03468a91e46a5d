package org.hydraft.ui.views.content;

/** Text that was typed or pasted for a cell. A row past the end of the table is a new one. */
public record Entry(int row, int column, String text) {}
