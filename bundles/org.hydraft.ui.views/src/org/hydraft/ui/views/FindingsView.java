package org.hydraft.ui.views;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.hydraft.core.results.Severity;
import org.hydraft.core.text.Messages;
import org.hydraft.ui.part.Icons;
import org.hydraft.ui.part.Parts;
import org.hydraft.ui.part.SessionView;
import org.hydraft.ui.views.content.FindingsTable;
import org.hydraft.ui.views.grid.GridCommands;
import org.hydraft.ui.views.grid.GridPane;
import org.hydraft.ui.views.grid.GridStyle;

/** The findings and the faults of the input. A click selects the element, and a double click goes to it. */
public final class FindingsView extends SessionView {
    private static final Messages TEXTS = Messages.of(FindingsView.class);

    private final SharedState shared = SharedState.of(session);
    private @Nullable GridPane pane;

    @Override
    @NonNullByDefault({})
    public void createPartControl(Composite parent) {
        GridPane made = new GridPane(parent, session, GridStyle.LIST, (it, menu) -> {
            if (it.figure().isPresent()) {
                menu.add(ViewActions.action("goToElement", "find", this::follow));
            }
        });
        pane = made;
        made.grid().addListener(SWT.Selection, event -> session.select(made.elements()));
        made.grid().addListener(SWT.DefaultSelection, event -> follow());
        GridCommands.install(getViewSite(), made, () -> Optional.of(made));
        shared.onChange(made, this::refresh);
        shared.onSelection(made, made.grid()::redraw);
        refresh();
    }

    private void follow() {
        pane().figure().ifPresent(figure -> ViewActions.goTo(session, figure));
    }

    private void refresh() {
        FindingsTable findings = new FindingsTable(shared.now());
        pane().grid().setEmptyHint(TEXTS.text(session.isStale() ? "findings.calculating" : "findings.none"));
        pane().show(findings);
        String title = Parts.titleOf(getClass());
        setPartName(findings.rowCount() == 0 ? title : title + " (" + findings.rowCount() + ")");
        String icon = Arrays.stream(Severity.values())
                .filter(severity -> findings.count(severity) > 0)
                .map(Severity::code)
                .findFirst()
                .orElse("ok");
        setTitleImage(Icons.image(FindingsView.class, icon));
    }

    public GridPane pane() {
        return Objects.requireNonNull(pane);
    }

    @Override
    public void setFocus() {
        pane().grid().setFocus();
    }
}
