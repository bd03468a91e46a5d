package org.hydraft.ui.views.grid;

import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.SWT;
import org.hydraft.ui.session.Words;
import org.hydraft.ui.views.content.Heading;
import org.hydraft.ui.views.range.Arrangement;
import org.hydraft.ui.views.range.CellCursor;
import org.hydraft.ui.views.range.ColumnFilter;

/** The context menu of a grid. */
final class GridMenu {
    private final CellGrid grid;
    private final GridEdits edits;
    private final MenuManager menu = new MenuManager();

    GridMenu(CellGrid grid, GridEdits edits) {
        this.grid = grid;
        this.edits = edits;
    }

    /** @param more adds the items of the view */
    void attach(Consumer<IMenuManager> more) {
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(manager -> {
            if (!grid.table().headings().isEmpty()) {
                fill();
                menu.add(new Separator());
                more.accept(menu);
            }
        });
        grid.setMenu(menu.createContextMenu(grid));
    }

    private void fill() {
        CellCursor cursor = grid.cursor();
        boolean editable = grid.table().isEditable(cursor.row(), cursor.column());
        if (editable) {
            add("cut", SWT.MOD1 | 'X', edits::cut);
        }
        add("copy", SWT.MOD1 | 'C', () -> edits.copy(false));
        if (grid.style() != GridStyle.FORM) {
            add("copyWithHeadings", SWT.MOD1 | SWT.SHIFT | 'C', () -> edits.copy(true));
        }
        if (editable) {
            add("paste", SWT.MOD1 | 'V', edits::paste);
            add("clear", SWT.DEL, edits::clear);
        }
        if (editable && grid.style() == GridStyle.TABLE) {
            add("step.fillDown", SWT.MOD1 | 'D', edits::fillDown);
            menu.add(new Separator());
            add("step.addRow", SWT.INSERT, edits::addRow)
                    .setEnabled(grid.table().spareRows() > 0);
            add("step.deleteRows", SWT.MOD1 | '-', edits::deleteRows);
        }
        if (grid.style() != GridStyle.FORM) {
            fillArranging(cursor.row(), cursor.column());
        }
    }

    private void fillArranging(int row, int column) {
        Heading heading = grid.table().headings().get(column);
        ColumnFilter same =
                new ColumnFilter("=" + grid.table().cell(row, column).text(), Set.of());
        menu.add(new Separator());
        add("sortUp", 0, () -> grid.arrange(arrangement -> arrangement.sort(heading, false)));
        add("sortDown", 0, () -> grid.arrange(arrangement -> arrangement.sort(heading, true)));
        add("filter", 0, () -> new FilterPopup(grid, column).open());
        add("filterByValue", 0, () -> grid.arrange(arrangement -> arrangement.filter(heading, same)));
        if (!grid.arrangement().isPlain()) {
            add("arrangeAgain", 0, () -> grid.arrange(Arrangement::renew));
            add("showAll", 0, () -> grid.arrange(Arrangement::clear));
        }
    }

    private IAction add(String key, int keys, Runnable run) {
        String shortcut = keys == 0 ? "" : "\t" + Action.convertAccelerator(keys);
        IAction action = new RunAction(Words.of(GridMenu.class, key) + shortcut, run);
        menu.add(action);
        return action;
    }
}
