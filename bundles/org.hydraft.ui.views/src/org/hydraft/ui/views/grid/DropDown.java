package org.hydraft.ui.views.grid;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;

/** A list of values under a text field, which keeps the keyboard. */
final class DropDown {
    private static final int SHOWN_ROWS = 10;
    private static final int MOST_ITEMS = 200;
    private static final int NARROWEST_PX = 120;

    private final Control field;
    private final Shell shell;
    private final org.eclipse.swt.widgets.List list;

    DropDown(Control field, Consumer<String> picked) {
        this.field = field;
        this.shell = new Shell(field.getShell(), SWT.ON_TOP | SWT.NO_FOCUS | SWT.TOOL);
        this.list = new org.eclipse.swt.widgets.List(shell, SWT.SINGLE | SWT.V_SCROLL);
        FillLayout border = new FillLayout();
        border.marginWidth = 1;
        border.marginHeight = 1;
        shell.setLayout(border);
        shell.setBackground(Inks.GREY);
        list.setBackground(Inks.PAPER);
        list.setForeground(Inks.TEXT);
        list.addListener(SWT.MouseUp, event -> highlighted().ifPresent(picked));
        field.addListener(SWT.Dispose, event -> shell.dispose());
    }

    /** A long list is cut short, since typing narrows it. */
    void show(List<String> items, String highlighted) {
        if (items.isEmpty()) {
            hide();
            return;
        }
        int at = items.indexOf(highlighted);
        int first = Math.max(0, at - MOST_ITEMS / 2);
        list.setItems(items.stream().skip(first).limit(MOST_ITEMS).toArray(String[]::new));
        GC gc = new GC(list);
        int textPx = gc.stringExtent(items.stream()
                        .max(Comparator.comparingInt(String::length))
                        .orElse(""))
                .x;
        gc.dispose();
        int height = Math.min(items.size(), SHOWN_ROWS) * list.getItemHeight() + GridGeometry.PAD_PX;
        int width = Math.max(Math.max(NARROWEST_PX, field.getSize().x), textPx + 2 * GridGeometry.BUTTON_PX);
        Point below = field.toDisplay(0, field.getSize().y + 1);
        Rectangle screen = field.getMonitor().getClientArea();
        boolean fits = below.y + height <= screen.y + screen.height;
        shell.setBounds(
                Math.min(below.x, screen.x + screen.width - width),
                fits ? below.y : below.y - field.getSize().y - height - 2,
                width,
                height);
        shell.setVisible(true);
        list.deselectAll();
        if (at >= 0) {
            list.setSelection(at - first);
        }
    }

    void hide() {
        if (isShown()) {
            shell.setVisible(false);
        }
    }

    boolean isShown() {
        return !shell.isDisposed() && shell.getVisible();
    }

    boolean isUnderPointer() {
        return isShown() && shell.getBounds().contains(shell.getDisplay().getCursorLocation());
    }

    void step(int rows) {
        list.setSelection(Math.max(0, Math.min(list.getItemCount() - 1, list.getSelectionIndex() + rows)));
    }

    Optional<String> highlighted() {
        return isShown() ? Arrays.stream(list.getSelection()).findFirst() : Optional.empty();
    }
}
