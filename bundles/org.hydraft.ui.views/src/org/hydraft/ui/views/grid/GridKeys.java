package org.hydraft.ui.views.grid;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;
import org.hydraft.ui.views.range.CellCursor;

/** The keys of a spreadsheet. Cut, copy, paste, delete and select all come as the window's commands instead. */
final class GridKeys {
    private final CellGrid grid;
    private final CellCursor cursor;
    private final InPlaceEditor editor;
    private final GridEdits edits;

    GridKeys(CellGrid grid, InPlaceEditor editor, GridEdits edits) {
        this.grid = grid;
        this.cursor = grid.cursor();
        this.editor = editor;
        this.edits = edits;
    }

    void attach() {
        grid.addListener(SWT.Traverse, event -> {
            if (grid.isFocusControl()) {
                event.doit = event.detail == SWT.TRAVERSE_MNEMONIC
                        || event.keyCode == SWT.TAB && (event.stateMask & SWT.CTRL) != 0;
            }
        });
        grid.addListener(SWT.KeyDown, event -> {
            if (!grid.table().headings().isEmpty() && (navigate(event) || command(event) || edit(event))) {
                event.doit = false;
            }
        });
    }

    private boolean navigate(Event event) {
        boolean extend = (event.stateMask & SWT.SHIFT) != 0;
        Point from = extend
                ? new Point(cursor.cornerColumn(), cursor.cornerRow())
                : new Point(cursor.column(), cursor.row());
        Optional<Point> to = target(event.keyCode, from, (event.stateMask & SWT.MOD1) != 0)
                .filter(cell -> (event.stateMask & SWT.ALT) == 0);
        to.ifPresent(cell -> grid.move(extend ? it -> it.extendTo(cell.y, cell.x) : it -> it.moveTo(cell.y, cell.x)));
        // The first column does not scroll, so going to it would leave the others where they are.
        to.filter(cell -> cell.x <= 0 && (from.x > 0 || event.keyCode == SWT.HOME))
                .ifPresent(cell -> grid.geometry().scrollTo(grid.geometry().topRow(), 0));
        return to.isPresent();
    }

    private Optional<Point> target(int key, Point from, boolean far) {
        int lastRow = grid.table().rowCount() - 1;
        int page = grid.geometry().pageRows();
        Map<Integer, Point> near = Map.of(
                SWT.ARROW_UP, new Point(from.x, from.y - 1),
                SWT.ARROW_DOWN, new Point(from.x, from.y + 1),
                SWT.ARROW_LEFT, new Point(from.x - 1, from.y),
                SWT.ARROW_RIGHT, new Point(from.x + 1, from.y),
                SWT.PAGE_UP, new Point(from.x, from.y - page),
                SWT.PAGE_DOWN, new Point(from.x, from.y + page),
                SWT.HOME, new Point(0, from.y),
                SWT.END, new Point(Integer.MAX_VALUE, from.y));
        Map<Integer, Point> ends = Map.of(
                SWT.ARROW_UP, new Point(from.x, 0),
                SWT.ARROW_DOWN, new Point(from.x, Math.max(from.y, lastRow)),
                SWT.ARROW_LEFT, new Point(0, from.y),
                SWT.ARROW_RIGHT, new Point(Integer.MAX_VALUE, from.y),
                SWT.HOME, new Point(0, 0),
                SWT.END, new Point(Integer.MAX_VALUE, lastRow));
        return Optional.ofNullable((far ? ends : near).get(key));
    }

    private boolean command(Event event) {
        Map<Integer, Runnable> commands = new HashMap<>();
        commands.put(SWT.MOD1 | 'd', edits::fillDown);
        commands.put(SWT.MOD1 | SWT.SHIFT | 'c', () -> edits.copy(true));
        Stream.of(SWT.MOD1 | '-', SWT.MOD1 | SWT.KEYPAD_SUBTRACT).forEach(key -> commands.put(key, edits::deleteRows));
        Stream.of(SWT.MOD1 | '=', SWT.MOD1 | SWT.SHIFT | '=', SWT.MOD1 | SWT.KEYPAD_ADD, SWT.INSERT)
                .forEach(key -> commands.put(key, edits::addRow));
        commands.put(SWT.SHIFT | ' ', () -> select(cursor.row(), 0, cursor.cornerRow(), Integer.MAX_VALUE));
        commands.put(
                SWT.MOD1 | ' ', () -> select(0, cursor.column(), grid.table().rowCount() - 1, cursor.cornerColumn()));
        commands.put(SWT.ALT | SWT.ARROW_DOWN, editor::openList);
        commands.put(SWT.F2, editor::open);
        commands.put((int) SWT.BS, () -> editor.openWith(""));
        Runnable command = commands.get(event.stateMask & SWT.MODIFIER_MASK | event.keyCode);
        if (command != null) {
            command.run();
        }
        return command != null;
    }

    private void select(int row, int column, int toRow, int toColumn) {
        cursor.moveTo(row, column);
        cursor.extendTo(toRow, toColumn);
        grid.moved();
    }

    private boolean edit(Event event) {
        int step = (event.stateMask & SWT.SHIFT) == 0 ? 1 : -1;
        if (event.keyCode == SWT.TAB) {
            grid.move(it -> it.tab(step));
        } else if (event.character == SWT.CR && grid.style() == GridStyle.LIST) {
            grid.notifyListeners(SWT.DefaultSelection, new Event());
        } else if (event.character == SWT.CR) {
            grid.move(it -> it.enter(step));
        } else if (isTyped(event)) {
            editor.openWith(String.valueOf(event.character));
        } else {
            return false;
        }
        return true;
    }

    /** Ctrl with Alt is how Windows reports AltGr, which types letters such as ґ. */
    private static boolean isTyped(Event event) {
        int held = event.stateMask & SWT.MODIFIER_MASK & ~SWT.SHIFT;
        return !Character.isISOControl(event.character) && (held == 0 || held == (SWT.CTRL | SWT.ALT));
    }
}
