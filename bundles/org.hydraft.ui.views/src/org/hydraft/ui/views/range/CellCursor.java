package org.hydraft.ui.views.range;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The active cell and the selected ranges. The last range runs from the active cell to a corner that Shift moves. */
public final class CellCursor {
    private final List<CellRange> earlier = new ArrayList<>();
    private final int firstColumn;
    private int rows = 1;
    private int columns = 1;
    private int row;
    private int column;
    private int cornerRow;
    private int cornerColumn;

    /** Where a run of Tabs began, to which Enter returns; negative outside such a run. */
    private int tabStart = -1;

    /** @param firstColumn the columns before it are labels, where the cursor does not go */
    public CellCursor(int firstColumn) {
        this.firstColumn = firstColumn;
        this.column = firstColumn;
        this.cornerColumn = firstColumn;
    }

    public void resize(int rowCount, int columnCount) {
        if (rowCount < rows || columnCount < columns) {
            earlier.removeIf(range -> range.bottom() >= rowCount || range.right() >= columnCount);
        }
        rows = Math.max(1, rowCount);
        columns = Math.max(firstColumn + 1, columnCount);
        row = clampRow(row);
        column = clampColumn(column);
        extendTo(cornerRow, cornerColumn);
    }

    private int clampRow(int wanted) {
        return Math.max(0, Math.min(rows - 1, wanted));
    }

    private int clampColumn(int wanted) {
        return Math.max(firstColumn, Math.min(columns - 1, wanted));
    }

    public int row() {
        return row;
    }

    public int column() {
        return column;
    }

    public int cornerRow() {
        return cornerRow;
    }

    public int cornerColumn() {
        return cornerColumn;
    }

    public void moveTo(int toRow, int toColumn) {
        earlier.clear();
        start(toRow, toColumn);
    }

    /** Keeps what is selected, and starts another range. */
    public void addRange(int toRow, int toColumn) {
        earlier.add(range());
        start(toRow, toColumn);
    }

    private void start(int toRow, int toColumn) {
        row = clampRow(toRow);
        column = clampColumn(toColumn);
        tabStart = -1;
        extendTo(row, column);
    }

    public void extendTo(int toRow, int toColumn) {
        cornerRow = clampRow(toRow);
        cornerColumn = clampColumn(toColumn);
    }

    /** Selects these rows, which are in rising order, in the active column. */
    public void selectRows(List<Integer> wanted) {
        for (int i = 0; i < wanted.size(); i++) {
            if (i == 0) {
                moveTo(wanted.get(i), column);
            } else if (wanted.get(i) == cornerRow + 1) {
                extendTo(wanted.get(i), column);
            } else {
                addRange(wanted.get(i), column);
            }
        }
    }

    /** One cell to the right or left, wrapping at the ends of a row. */
    public void tab(int step) {
        int start = tabStart < 0 ? column : tabStart;
        int width = columns - firstColumn;
        int place = Math.max(0, Math.min(rows * width - 1, row * width + column - firstColumn + step));
        boolean sameRow = place / width == row;
        moveTo(place / width, firstColumn + place % width);
        tabStart = sameRow ? start : -1;
    }

    /** One row down or up, and back to the column where a run of Tabs began. */
    public void enter(int step) {
        moveTo(row + step, tabStart < 0 ? column : tabStart);
    }

    /** The range of the active cell. */
    public CellRange range() {
        return CellRange.between(row, column, cornerRow, cornerColumn);
    }

    public List<CellRange> ranges() {
        return Stream.concat(earlier.stream(), Stream.of(range())).toList();
    }

    public boolean contains(int atRow, int atColumn) {
        return range().contains(atRow, atColumn) || earlier.stream().anyMatch(range -> range.contains(atRow, atColumn));
    }

    /** The selected ones among the first so many rows, in rising order. */
    public List<Integer> rowsBelow(int count) {
        return ranges().stream()
                .flatMapToInt(range -> range.rowsBelow(count))
                .distinct()
                .sorted()
                .boxed()
                .toList();
    }

    public boolean hasWholeRows() {
        return columns > 1 && ranges().stream().allMatch(range -> range.width() == columns);
    }
}
