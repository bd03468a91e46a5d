package org.hydraft.ui.views.grid;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.hydraft.ui.views.content.Options;
import org.hydraft.ui.views.range.CellCursor;
import org.hydraft.ui.views.range.CellRange;

/** The text field over the active cell. It stays open, with the reason below the grid, while its text is refused. */
final class InPlaceEditor {
    private final CellGrid grid;
    private final GridEdits edits;
    private final Text field;
    private final DropDown list;
    private Options options = Options.NONE;
    private boolean open;
    private boolean modified;

    /** Whether editing began by typing; the arrow keys then leave the cell, as in a spreadsheet. */
    private boolean replacing;

    InPlaceEditor(CellGrid grid, GridEdits edits) {
        this.grid = grid;
        this.edits = edits;
        this.field = new Text(grid, SWT.SINGLE);
        this.list = new DropDown(field, this::pick);
        field.setFont(grid.getFont());
        field.setVisible(false);
        field.addListener(SWT.Modify, event -> modified());
        field.addListener(SWT.Traverse, event -> event.doit = false);
        field.addListener(SWT.KeyDown, event -> event.doit = !handle(event));
        field.addListener(SWT.FocusOut, event -> {
            if (!list.isUnderPointer()) {
                finish();
            }
        });
        grid.onScroll(this::place);
        grid.addListener(SWT.Resize, event -> place());
    }

    /** Edits the text that the cell has. */
    void open() {
        if (!open
                && begin(grid.table()
                        .cell(grid.cursor().row(), grid.cursor().column())
                        .exact())) {
            modified = false;
            replacing = false;
            list.hide();
        }
    }

    void openWith(String typed) {
        if (begin(typed)) {
            replacing = true;
            modified();
        }
    }

    void openList() {
        open();
        if (open) {
            field.selectAll();
            list.show(options.items(), field.getText());
        }
    }

    private boolean begin(String text) {
        CellCursor cursor = grid.cursor();
        if (cursor.row() >= grid.shownRows() || !grid.table().isEditable(cursor.row(), cursor.column())) {
            edits.refuseReadOnly();
            return false;
        }
        options = grid.table().optionsAt(cursor.row(), cursor.column());
        grid.geometry().reveal(cursor.row(), cursor.column());
        field.setText(text);
        field.setBackground(Inks.PAPER);
        field.setForeground(Inks.TEXT);
        open = true;
        place();
        field.setVisible(true);
        field.setFocus();
        field.setSelection(text.length());
        return true;
    }

    /** Follows its cell, which moves when the grid scrolls or its columns change, and grows with its text. */
    void place() {
        if (open) {
            Rectangle box = grid.boundsOf(grid.cursor().row(), grid.cursor().column());
            int wantedPx = grid.geometry().widthOf(field.getText()) + GridGeometry.BUTTON_PX;
            int widthPx = Math.max(box.width, Math.min(wantedPx, grid.getClientArea().width - box.x));
            field.setBounds(box.x + 1, box.y + 1, widthPx - 3, box.height - 3);
        }
    }

    private void modified() {
        if (open) {
            modified = true;
            place();
            field.setBackground(Inks.PAPER);
            // With a whole value typed the list closes, so that the arrow keys go on to the next cell.
            List<String> matching = options.matching(field.getText());
            boolean whole = !matching.isEmpty()
                    && matching.get(0).equalsIgnoreCase(field.getText().strip());
            list.show(whole ? List.of() : matching, "");
        }
    }

    private void pick(String item) {
        field.setText(item);
        commit();
    }

    private boolean handle(Event event) {
        boolean vertical = event.keyCode == SWT.ARROW_DOWN || event.keyCode == SWT.ARROW_UP;
        if (event.keyCode == SWT.ESC) {
            cancel();
            edits.clearNotice();
        } else if (vertical && (event.stateMask & SWT.ALT) != 0) {
            list.show(options.items(), field.getText());
        } else if (vertical && list.isShown()) {
            list.step(event.keyCode == SWT.ARROW_DOWN ? 1 : -1);
        } else if (event.character == SWT.CR || event.keyCode == SWT.TAB) {
            accept(event);
        } else {
            return leaveByArrow(event.keyCode);
        }
        return true;
    }

    private void accept(Event event) {
        int step = (event.stateMask & SWT.SHIFT) == 0 ? 1 : -1;
        list.highlighted().ifPresent(field::setText);
        if (event.keyCode == SWT.TAB) {
            commitAnd(cursor -> cursor.tab(step));
        } else if ((event.stateMask & SWT.MOD1) != 0) {
            commit(grid.cursor().ranges());
        } else {
            commitAnd(cursor -> cursor.enter(step));
        }
    }

    private boolean leaveByArrow(int key) {
        Point step = Map.of(
                        SWT.ARROW_UP, new Point(0, -1),
                        SWT.ARROW_DOWN, new Point(0, 1),
                        SWT.ARROW_LEFT, new Point(-1, 0),
                        SWT.ARROW_RIGHT, new Point(1, 0))
                .get(key);
        if (step == null || step.x != 0 && (!replacing || grid.style() == GridStyle.FORM)) {
            return false;
        }
        commitAnd(cursor -> cursor.moveTo(cursor.row() + step.y, cursor.column() + step.x));
        return true;
    }

    private void commitAnd(Consumer<CellCursor> move) {
        if (commit()) {
            edits.keepingNotice(() -> grid.move(move));
        }
    }

    /** False if the text is refused, and the field therefore still open. */
    boolean commit() {
        if (!modified) {
            cancel();
        }
        return !open
                || commit(
                        List.of(CellRange.of(grid.cursor().row(), grid.cursor().column())));
    }

    private boolean commit(List<CellRange> cells) {
        list.hide();
        Optional<Runnable> change = edits.checkTyped(cells, options.complete(field.getText()));
        if (change.isEmpty()) {
            field.setBackground(Inks.ERROR_PAPER);
            field.selectAll();
            replacing = false;
            return false;
        }
        cancel();
        change.get().run();
        return true;
    }

    /** Takes the text if it can be taken; the cell otherwise keeps its value, and the reason stays in sight. */
    void finish() {
        if (!commit()) {
            cancel();
        }
    }

    void cancel() {
        if (open) {
            open = false;
            list.hide();
            if (field.isFocusControl()) {
                grid.forceFocus();
            }
            field.setVisible(false);
        }
    }
}
