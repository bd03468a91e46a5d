package org.hydraft.ui.views;

import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.hydraft.ui.part.SessionView;
import org.hydraft.ui.views.content.PropertyTable;
import org.hydraft.ui.views.content.TableModel;
import org.hydraft.ui.views.grid.GridCommands;
import org.hydraft.ui.views.grid.GridPane;
import org.hydraft.ui.views.grid.GridStyle;

/** The values and results of the selection; with nothing selected, the settings of the project. */
public final class PropertiesView extends SessionView {
    private final SharedState shared = SharedState.of(session);
    private @Nullable GridPane pane;

    @Override
    @NonNullByDefault({})
    public void createPartControl(Composite parent) {
        GridPane made =
                new GridPane(parent, session, GridStyle.FORM, (it, menu) -> ViewActions.addTo(menu, session, it));
        pane = made;
        made.grid().addListener(SWT.Selection, event -> shared.focus(made.figure()));
        made.grid()
                .addListener(SWT.DefaultSelection, event -> made.figure().ifPresent(figure -> ViewActions.showSteps()));
        GridCommands.install(getViewSite(), made, () -> Optional.of(made));
        shared.onChange(made, this::refresh);
        shared.onSelection(made, () -> {
            made.finishEditing();
            Object before = firstKey();
            refresh();
            boolean sameKind = before.equals(firstKey());
            made.place(cursor -> cursor.moveTo(sameKind ? cursor.row() : 0, PropertyTable.VALUE));
        });
        refresh();
    }

    private Object firstKey() {
        TableModel table = pane().grid().table();
        return table.rowCount() == 0 ? "" : table.keyOf(0);
    }

    private void refresh() {
        pane().show(new PropertyTable(shared.now(), session.selection()));
    }

    public GridPane pane() {
        return Objects.requireNonNull(pane);
    }

    /** Puts the cursor on a column or a setting, if it is shown. */
    boolean goTo(String key) {
        OptionalInt row = ((PropertyTable) pane().grid().table().whole()).rowOf(key);
        row.ifPresent(found -> pane().place(cursor -> cursor.moveTo(found, PropertyTable.VALUE)));
        return row.isPresent();
    }

    @Override
    public void setFocus() {
        pane().grid().setFocus();
    }
}
