package org.hydraft.ui.views;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabFolder2Listener;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.actions.ActionFactory;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.schema.Projects;
import org.hydraft.core.schema.TableSchema;
import org.hydraft.model.project.Link;
import org.hydraft.model.project.Node;
import org.hydraft.ui.part.SessionView;
import org.hydraft.ui.session.SessionListener;
import org.hydraft.ui.session.Words;
import org.hydraft.ui.views.content.Figure;
import org.hydraft.ui.views.grid.GridCommands;
import org.hydraft.ui.views.grid.GridPane;
import org.hydraft.ui.views.grid.Inks;

/** The open tables, each on a tab like the sheets of a workbook. Only the one in front is kept up to date. */
public final class TableView extends SessionView {
    private static final int MOST_TABS = 6;

    private final SharedState shared = SharedState.of(session);
    private @Nullable CTabFolder folder;
    private @Nullable TableTools tools;

    @Override
    @NonNullByDefault({})
    public void createPartControl(Composite parent) {
        CTabFolder tabs = new CTabFolder(parent, SWT.FLAT);
        folder = tabs;
        TableTools bar = new TableTools(tabs, this::front);
        tools = bar;
        tabs.setTopRight(bar.control());
        tabs.setTabHeight(bar.control().computeSize(SWT.DEFAULT, SWT.DEFAULT).y);
        tabs.setUnselectedCloseVisible(false);
        tabs.setMinimumCharacters(Integer.MAX_VALUE);
        tabs.addListener(SWT.Selection, event -> front().ifPresent(
                        tab -> bringToFront(tab).pane().grid().setFocus()));
        tabs.addCTabFolder2Listener(
                CTabFolder2Listener.closeAdapter(event -> pane().ifPresent(GridPane::finishEditing)));
        tabs.addListener(SWT.Paint, event -> paintHint(event.gc));
        GridCommands.install(getViewSite(), tabs, this::pane);
        GridCommands.handle(getViewSite(), ActionFactory.FIND, bar::focusSearch);
        session.listen(tabs, new SessionListener() {
            @Override
            public void projectOpened() {
                openFirstTables();
            }
        });
        shared.onChange(tabs, this::refresh);
        shared.onSelection(tabs, this::followSelection);
        openFirstTables();
    }

    private void paintHint(GC gc) {
        if (folder().getItemCount() == 0) {
            Rectangle area = folder().getClientArea();
            gc.setForeground(Inks.GREY);
            gc.drawText(Words.of(TableView.class, "table.none"), area.x + 12, area.y + 12, true);
        }
    }

    /** Those of the nodes and links that the project has, else its first two; in an empty project, the first of each. */
    private void openFirstTables() {
        Arrays.stream(folder().getItems()).forEach(CTabItem::dispose);
        List<String> filled = session.schema().tables().stream()
                .map(TableSchema::name)
                .filter(name -> !Projects.rows(session.project(), name).isEmpty())
                .limit(2)
                .toList();
        if (!filled.isEmpty() && Projects.rows(session.project(), Node.class).isEmpty()) {
            filled.forEach(this::open);
            return;
        }
        for (Class<?> kind : List.of(Node.class, Link.class)) {
            List<TableSchema> tables = session.schema().tablesOf(kind);
            Stream.concat(
                            tables.stream().filter(table -> !Projects.rows(session.project(), table.name())
                                    .isEmpty()),
                            tables.stream())
                    .findFirst()
                    .ifPresent(table -> open(table.name()));
        }
    }

    /** Shows an input table, a catalogue or a result table, by its name in files. */
    public GridPane open(String name) {
        return bringToFront(tabOf(name)).pane();
    }

    private TableTab tabOf(String name) {
        return tabs().filter(tab -> tab.name().equals(name)).findFirst().orElseGet(() -> {
            if (folder().getItemCount() >= MOST_TABS) {
                tabs().min(Comparator.comparingLong(TableTab::shownAtNs))
                        .ifPresent(oldest -> oldest.item().dispose());
            }
            return new TableTab(folder(), session, name);
        });
    }

    void goTo(Figure figure) {
        bringToFront(tabOf(figure.element().table())).goTo(figure);
        Objects.requireNonNull(tools).update();
    }

    /** Shows a table with its cases side by side. */
    public GridPane compareCases(String name) {
        tabOf(name).showResults(true, true);
        return open(name);
    }

    private TableTab bringToFront(TableTab tab) {
        folder().setSelection(tab.item());
        refresh();
        tab.followSelection();
        return tab;
    }

    private void refresh() {
        front().ifPresent(TableTab::refresh);
        Objects.requireNonNull(tools).update();
    }

    /** What is picked elsewhere brings up its table, if that is open. */
    private void followSelection() {
        Set<String> tables = session.selection().stream().map(ElementRef::table).collect(Collectors.toSet());
        if (front().filter(tab -> tables.stream().anyMatch(tab::isAbout)).isEmpty()) {
            tabs().filter(tab -> tables.contains(tab.name())).findFirst().ifPresent(this::bringToFront);
        }
        front().ifPresent(TableTab::followSelection);
    }

    private Stream<TableTab> tabs() {
        return Arrays.stream(folder().getItems()).map(item -> (TableTab) item.getData());
    }

    private Optional<TableTab> front() {
        return Optional.ofNullable(folder().getSelection()).map(item -> (TableTab) item.getData());
    }

    /** That of the table in front. */
    public Optional<GridPane> pane() {
        return front().map(TableTab::pane);
    }

    private CTabFolder folder() {
        return Objects.requireNonNull(folder);
    }

    @Override
    public void setFocus() {
        pane().<Control>map(GridPane::grid).orElse(folder()).setFocus();
    }
}
