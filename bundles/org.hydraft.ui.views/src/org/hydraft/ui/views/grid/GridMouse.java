package org.hydraft.ui.views.grid;

import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.hydraft.ui.session.Words;
import org.hydraft.ui.views.content.Cell;
import org.hydraft.ui.views.content.Heading;
import org.hydraft.ui.views.range.CellCursor;
import org.hydraft.ui.views.range.CellRange;

/** What the pointer does in a grid: it selects cells, rows and columns, drags widths, and opens the drop-downs. */
final class GridMouse {
    private static final int SCROLL_EVERY_MS = 60;

    private enum Drag {
        NONE,
        CELLS,
        ROWS,
        COLUMNS,
        WIDTH,
        FILL
    }

    private final CellGrid grid;
    private final GridGeometry geometry;
    private final CellCursor cursor;
    private final InPlaceEditor editor;
    private final GridEdits edits;
    private final Runnable keepDragging = this::drag;
    private Drag drag = Drag.NONE;
    private int resized;
    private Point pointer = new Point(0, 0);

    GridMouse(CellGrid grid, InPlaceEditor editor, GridEdits edits) {
        this.grid = grid;
        this.geometry = grid.geometry();
        this.cursor = grid.cursor();
        this.editor = editor;
        this.edits = edits;
    }

    void attach() {
        grid.addListener(SWT.MouseDown, this::press);
        grid.addListener(SWT.MouseMove, this::move);
        grid.addListener(SWT.MouseUp, event -> release());
        grid.addListener(SWT.MouseDoubleClick, this::doubleClick);
        grid.addListener(SWT.MouseHover, event -> grid.setToolTipText(tipAt(event)));
    }

    private void press(Event event) {
        if (!editor.commit() || grid.table().headings().isEmpty()) {
            return;
        }
        grid.forceFocus();
        resized = edgeAt(event);
        if (event.button == 1 && resized >= 0) {
            drag = Drag.WIDTH;
        } else if (event.button == 1 && isOnHandle(event)) {
            drag = Drag.FILL;
        } else if (event.button != 2) {
            pressAt(event, geometry.columnAt(event.x));
        }
    }

    private void pressAt(Event event, int column) {
        if (column >= grid.table().headings().size()) {
            return;
        }
        if (event.y < geometry.headerPx()) {
            pressHeading(event, column);
        } else if (geometry.rowAt(event.y) < grid.shownRows()) {
            pressCell(event, geometry.rowAt(event.y), column);
        }
    }

    private void release() {
        boolean filling = drag == Drag.FILL && cursor.range().height() > 1;
        drag = Drag.NONE;
        if (filling) {
            edits.fillDown();
        }
    }

    private boolean isOnHandle(Event event) {
        return grid.fillHandle()
                .filter(handle -> handle.contains(event.x, event.y))
                .isPresent();
    }

    private int edgeAt(Event event) {
        int edge = geometry.edgeAt(event.x);
        return event.y < geometry.headerPx() || grid.style() == GridStyle.FORM && edge == 0 ? edge : -1;
    }

    private boolean isOnButton(Event event, int column) {
        Rectangle box = geometry.bounds(-1, column);
        return event.button == 1 && event.x >= box.x + box.width - GridGeometry.BUTTON_PX;
    }

    private void pressHeading(Event event, int column) {
        if (column < 0) {
            grid.selectAll();
        } else if (isOnButton(event, column)) {
            new FilterPopup(grid, column).open();
        } else if (grid.style() == GridStyle.LIST) {
            Heading heading = grid.table().headings().get(column);
            grid.arrange(arrangement -> arrangement.sort(heading, arrangement.directionOf(heading) > 0));
        } else {
            start(event, 0, column, Drag.COLUMNS);
            cursor.extendTo(grid.table().rowCount() - 1, cursor.cornerColumn());
            grid.moved();
        }
    }

    private void pressCell(Event event, int row, int column) {
        boolean onArrow = column >= 0 && isOnButton(event, column) && grid.showsArrow(row, column);
        start(event, row, Math.max(0, column), column < 0 ? Drag.ROWS : Drag.CELLS);
        if (column < 0) {
            cursor.extendTo(cursor.cornerRow(), Integer.MAX_VALUE);
        }
        grid.moved();
        if (onArrow) {
            drag = Drag.NONE;
            editor.openList();
        }
    }

    /** A right click inside the selection keeps it, for the menu. */
    private void start(Event event, int row, int column, Drag kind) {
        drag = event.button == 1 ? kind : Drag.NONE;
        if (event.button != 1 && cursor.contains(row, column)) {
            return;
        }
        if ((event.stateMask & SWT.SHIFT) != 0) {
            cursor.extendTo(row, column);
        } else if ((event.stateMask & SWT.MOD1) != 0) {
            cursor.addRange(row, column);
        } else {
            cursor.moveTo(row, column);
        }
    }

    private void move(Event event) {
        pointer = new Point(event.x, event.y);
        if ((event.stateMask & SWT.BUTTON1) == 0) {
            drag = Drag.NONE;
        }
        grid.setToolTipText(null);
        Display display = grid.getDisplay();
        if (drag == Drag.WIDTH || edgeAt(event) >= 0) {
            grid.setCursor(display.getSystemCursor(SWT.CURSOR_SIZEWE));
        } else {
            grid.setCursor(drag == Drag.FILL || isOnHandle(event) ? display.getSystemCursor(SWT.CURSOR_CROSS) : null);
        }
        drag();
    }

    private void drag() {
        if (grid.isDisposed() || drag == Drag.NONE) {
            return;
        }
        if (drag == Drag.WIDTH) {
            geometry.setWidth(resized, pointer.x - geometry.bounds(-1, resized).x);
            return;
        }
        CellRange before = cursor.range();
        extendToPointer();
        if (!before.equals(cursor.range())) {
            geometry.reveal(
                    drag == Drag.COLUMNS ? geometry.topRow() : cursor.cornerRow(),
                    drag == Drag.ROWS ? 0 : cursor.cornerColumn());
            grid.moved();
            // Held past an edge, it goes on scrolling.
            grid.getDisplay().timerExec(SCROLL_EVERY_MS, keepDragging);
        }
    }

    private void extendToPointer() {
        int row = geometry.rowAt(pointer.y);
        switch (drag) {
            case FILL ->
                cursor.extendTo(
                        Math.max(cursor.row(), Math.min(row, grid.table().rowCount() - 1)), cursor.cornerColumn());
            case ROWS -> cursor.extendTo(row, cursor.cornerColumn());
            case COLUMNS -> cursor.extendTo(cursor.cornerRow(), geometry.columnAt(pointer.x));
            default -> cursor.extendTo(row, geometry.columnAt(pointer.x));
        }
    }

    private void doubleClick(Event event) {
        drag = Drag.NONE;
        if (isOnHandle(event)) {
            cursor.extendTo(grid.table().rowCount() - 1, cursor.cornerColumn());
            grid.moved();
            drag = Drag.FILL;
        } else if (edgeAt(event) >= 0) {
            geometry.forgetWidth(edgeAt(event));
            geometry.measure(grid.table(), grid.shownRows());
        } else if (event.button == 1 && event.y >= geometry.headerPx() && geometry.rowAt(event.y) == cursor.row()) {
            if (event.x >= geometry.gutterPx() && grid.table().isEditable(cursor.row(), cursor.column())) {
                editor.open();
            } else {
                grid.notifyListeners(SWT.DefaultSelection, new Event());
            }
        }
    }

    private @Nullable String tipAt(Event event) {
        int row = geometry.rowAt(event.y);
        int column = geometry.columnAt(event.x);
        if (column < 0 || column >= grid.table().headings().size()) {
            return null;
        }
        String tip = event.y < geometry.headerPx()
                ? Words.of(grid.table().whole().hintOf(column))
                : tipOf(grid.table().cell(row, column), column);
        return tip.isEmpty() ? null : tip.replace("&", "&&");
    }

    /** Only what the cell does not already show. */
    private String tipOf(Cell cell, int column) {
        String whole = cell.exact().isEmpty() ? cell.text() : cell.exact();
        boolean shown = whole.equals(cell.text()) && geometry.fits(whole, column);
        String remark = grid.style() == GridStyle.LIST ? "" : cell.remark();
        return ((shown ? "" : whole) + "\n" + remark).strip();
    }
}
