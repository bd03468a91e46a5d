package org.hydraft.ui.views.range;

import java.util.stream.IntStream;

/** A rectangle of cells; its last row and column belong to it. */
public record CellRange(int top, int left, int bottom, int right) {

    public static CellRange of(int row, int column) {
        return new CellRange(row, column, row, column);
    }

    public static CellRange between(int row, int column, int otherRow, int otherColumn) {
        return new CellRange(
                Math.min(row, otherRow),
                Math.min(column, otherColumn),
                Math.max(row, otherRow),
                Math.max(column, otherColumn));
    }

    public int height() {
        return bottom - top + 1;
    }

    public int width() {
        return right - left + 1;
    }

    public boolean contains(int row, int column) {
        return row >= top && row <= bottom && column >= left && column <= right;
    }

    /** Its rows among the first so many. */
    public IntStream rowsBelow(int count) {
        return IntStream.range(top, Math.min(bottom + 1, count));
    }

    public IntStream columns() {
        return IntStream.rangeClosed(left, right);
    }
}
