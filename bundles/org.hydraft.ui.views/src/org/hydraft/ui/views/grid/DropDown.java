package org.hydraft.ui.views.grid;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;

/** A list of values under a text field. It lies in the field's own window, so that the field keeps the keyboard. */
final class DropDown {
    private static final int SHOWN_ROWS = 10;
    private static final int MOST_ITEMS = 200;
    private static final int NARROWEST_PX = 120;

    private final Control field;
    private final Consumer<String> picked;
    private Optional<Table> list = Optional.empty();

    DropDown(Control field, Consumer<String> picked) {
        this.field = field;
        this.picked = picked;
        field.addListener(SWT.Dispose, event -> hide());
    }

    /** A long list is cut short, since typing narrows it. */
    void show(List<String> items, String highlighted) {
        if (items.isEmpty()) {
            hide();
            return;
        }
        Table table = list.orElseGet(this::create);
        list = Optional.of(table);
        int at = items.indexOf(highlighted);
        int first = Math.max(0, at - MOST_ITEMS / 2);
        table.removeAll();
        items.stream().skip(first).limit(MOST_ITEMS).forEach(item -> new TableItem(table, SWT.NONE).setText(item));
        place(table, items);
        table.deselectAll();
        if (at >= 0) {
            table.setSelection(at - first);
        }
    }

    private Table create() {
        Table table = new Table(
                field.getShell(), SWT.SINGLE | SWT.BORDER | SWT.FULL_SELECTION | SWT.NO_SCROLL | SWT.V_SCROLL);
        table.addListener(SWT.MouseUp, event -> table.getDisplay()
                .asyncExec(() -> highlighted().ifPresent(picked)));
        table.addListener(
                SWT.FocusIn, event -> table.getDisplay().asyncExec(() -> list.ifPresent(it -> field.setFocus())));
        table.moveAbove(null);
        return table;
    }

    private void place(Table table, List<String> items) {
        GC gc = new GC(table);
        int textPx = gc.stringExtent(items.stream()
                        .max(Comparator.comparingInt(String::length))
                        .orElse(""))
                .x;
        gc.dispose();
        Rectangle cell = field.getDisplay().map(field.getParent(), field.getShell(), field.getBounds());
        Rectangle room = field.getShell().getClientArea();
        int height = Math.min(items.size(), SHOWN_ROWS) * table.getItemHeight() + GridGeometry.PAD_PX;
        int width = Math.max(Math.max(NARROWEST_PX, cell.width), textPx + 2 * GridGeometry.BUTTON_PX);
        int below = cell.y + cell.height + 2;
        table.setBounds(
                Math.min(cell.x, room.width - width),
                below + height <= room.height ? below : cell.y - height - 2,
                width,
                height);
    }

    void hide() {
        Optional<Table> shown = list;
        list = Optional.empty();
        shown.ifPresent(Table::dispose);
    }

    boolean isShown() {
        return list.isPresent();
    }

    boolean isUnderPointer() {
        return list.filter(table -> table.getBounds()
                        .contains(table.getParent().toControl(table.getDisplay().getCursorLocation())))
                .isPresent();
    }

    void step(int rows) {
        list.ifPresent(table ->
                table.setSelection(Math.max(0, Math.min(table.getItemCount() - 1, table.getSelectionIndex() + rows))));
    }

    Optional<String> highlighted() {
        return list.flatMap(table -> Arrays.stream(table.getSelection()).findFirst())
                .map(TableItem::getText);
    }
}
