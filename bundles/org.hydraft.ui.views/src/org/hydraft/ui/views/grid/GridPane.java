package org.hydraft.ui.views.grid;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.ui.session.ModelChange;
import org.hydraft.ui.session.Session;
import org.hydraft.ui.session.SessionListener;
import org.hydraft.ui.session.Words;
import org.hydraft.ui.views.content.Figure;
import org.hydraft.ui.views.content.TableModel;
import org.hydraft.ui.views.range.CellCursor;
import org.hydraft.ui.views.range.RangeEdits;

/** A grid with its editor, keys, menu and the line below it. */
public final class GridPane extends Composite {
    private static final Messages TEXTS = Messages.of(GridPane.class);

    private final CellGrid grid;
    private final NoticeBar bar;
    private final GridEdits edits;
    private final InPlaceEditor editor;

    /** @param menu adds the view's own items to the context menu */
    public GridPane(Composite parent, Session session, GridStyle style, BiConsumer<GridPane, IMenuManager> menu) {
        super(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(this);
        this.grid = new CellGrid(this, style);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(grid);
        this.bar = new NoticeBar(this);
        this.edits = new GridEdits(session, grid, bar);
        this.editor = new InPlaceEditor(grid, edits);
        grid.mark(session::isSelected);
        new GridMouse(grid, editor, edits).attach();
        new GridKeys(grid, editor, edits).attach();
        new GridMenu(grid, edits).attach(manager -> menu.accept(this, manager));
        grid.addListener(SWT.Selection, event -> cursorMoved());
        grid.addListener(SWT.FocusIn, event -> edits.explainCell());
        grid.addListener(SWT.Modify, event -> cursorMoved());
        session.listen(this, new SessionListener() {
            @Override
            public void modelChanged(ModelChange change) {
                editor.cancel();
                edits.clearNotice();
            }

            @Override
            public void projectClosing() {
                editor.cancel();
                grid.arrangement().clear();
                edits.clearNotice();
            }
        });
    }

    public CellGrid grid() {
        return grid;
    }

    public GridEdits edits() {
        return edits;
    }

    public void show(TableModel table) {
        grid.show(table);
        editor.place();
        edits.explainCell();
        count();
    }

    /** Moves the cursor for a reason that the rest of the window already knows. */
    public void place(Consumer<CellCursor> move) {
        editor.finish();
        move.accept(grid.cursor());
        grid.revealCursor();
        cursorMoved();
    }

    private void cursorMoved() {
        edits.clearNotice();
        count();
    }

    private void count() {
        if (grid.style() == GridStyle.FORM) {
            return;
        }
        int shown = grid.table().rowCount();
        int all = grid.table().whole().rowCount();
        Text totals = grid.style() == GridStyle.TABLE && shown > 0
                ? RangeEdits.totals(grid.table(), grid.cursor().ranges())
                : Text.EMPTY;
        bar.count(
                Words.of(Text.join("      ", List.of(totals, TEXTS.text(shown == all ? "rows" : "rowsOf", shown, all))))
                        .strip());
    }

    /** Takes what is being typed, if it can be taken. */
    public void finishEditing() {
        editor.finish();
    }

    public void selectAll() {
        grid.selectAll();
    }

    /** What the line below the grid says. */
    public String notice() {
        return bar.said();
    }

    /** The value under the cursor. */
    public Optional<Figure> figure() {
        return grid.table().figureAt(grid.cursor().row(), grid.cursor().column());
    }

    /** The elements of the selected rows. */
    public List<ElementRef> elements() {
        return grid.cursor().rowsBelow(grid.table().rowCount()).stream()
                .flatMap(row -> grid.table().elementOf(row).stream())
                .distinct()
                .toList();
    }
}
