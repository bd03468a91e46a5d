package org.hydraft.ui.views;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.results.ResultTable;
import org.hydraft.core.schema.Schema;
import org.hydraft.core.text.Messages;
import org.hydraft.ui.part.Icons;
import org.hydraft.ui.session.Session;
import org.hydraft.ui.session.Words;
import org.hydraft.ui.views.content.CaseComparison;
import org.hydraft.ui.views.content.CatalogueTable;
import org.hydraft.ui.views.content.ElementNames;
import org.hydraft.ui.views.content.Figure;
import org.hydraft.ui.views.content.Heading;
import org.hydraft.ui.views.content.InputTable;
import org.hydraft.ui.views.content.NoTable;
import org.hydraft.ui.views.content.ProjectState;
import org.hydraft.ui.views.content.ResultRows;
import org.hydraft.ui.views.content.TableModel;
import org.hydraft.ui.views.grid.GridPane;
import org.hydraft.ui.views.grid.GridStyle;
import org.hydraft.ui.views.range.Arrangement;

/** One open table, with its own cursor, sorting and filters. */
final class TableTab {
    private static final Messages TEXTS = Messages.of(TableTab.class);

    private final Session session;
    private final SharedState shared;
    private final String name;
    private final CTabItem item;
    private final GridPane pane;
    private String search = "";
    private boolean withResults = true;
    private boolean sideBySide;
    private long shownAtNs;

    TableTab(CTabFolder folder, Session session, String name) {
        this.session = session;
        this.shared = SharedState.of(session);
        this.name = name;
        this.item = new CTabItem(folder, SWT.CLOSE);
        this.pane = new GridPane(folder, session, GridStyle.TABLE, (it, menu) -> ViewActions.addTo(menu, session, it));
        item.setText(Words.of(ElementNames.ofTable(shared.now(), name)));
        item.setImage(Icons.image(TableTab.class, iconOf(session.schema(), name)));
        item.setControl(pane);
        item.setData(this);
        item.addListener(SWT.Dispose, event -> pane.dispose());
        pane.grid().addListener(SWT.Selection, event -> publishSelection());
        pane.grid().addListener(SWT.DefaultSelection, event -> pane.figure().ifPresent(this::explain));
    }

    static String iconOf(Schema schema, String table) {
        return schema.table(table)
                .map(it -> "table")
                .or(() -> schema.catalogue(table).map(it -> "catalogue"))
                .orElse("results");
    }

    private void explain(Figure figure) {
        if (pane.grid().cursor().column() == 0) {
            session.reveal(figure.element());
        } else {
            ViewActions.showSteps();
        }
    }

    private void publishSelection() {
        if (session.schema().catalogue(name).isEmpty()) {
            session.select(pane.elements());
            shared.focus(pane.figure());
        }
    }

    void refresh() {
        shownAtNs = System.nanoTime();
        ProjectState state = shared.now();
        TableModel table = state.schema()
                .table(name)
                .<TableModel>map(input -> new InputTable(state, input, withResults, sideBySide))
                .or(() -> state.schema().catalogue(name).map(catalogue -> new CatalogueTable(state, catalogue)))
                .or(() -> results()
                        .map(results ->
                                sideBySide ? new CaseComparison(state, results) : new ResultRows(state, results)))
                .orElseGet(NoTable::new);
        pane.grid().setEmptyHint(TEXTS.text(table.spareRows() > 0 ? "table.empty" : "table.noResults"));
        pane.show(table);
    }

    private Optional<ResultTable<?>> results() {
        return shared.now().figures().table(name);
    }

    /** Whether its rows are about elements of that input table. */
    boolean isAbout(String table) {
        return name.equals(table)
                || results().filter(results -> results.about().equals(table)).isPresent();
    }

    /** Puts the cursor on the rows of the session's selection, unless it is on them. */
    void followSelection() {
        TableModel table = pane.grid().table();
        List<ElementRef> own = pane.elements();
        if (!new HashSet<>(own).equals(new HashSet<>(session.selection()))) {
            List<Integer> rows = IntStream.range(0, table.rowCount())
                    .filter(row ->
                            table.elementOf(row).filter(session::isSelected).isPresent())
                    .boxed()
                    .toList();
            if (!rows.isEmpty()) {
                pane.place(cursor -> cursor.selectRows(rows));
            }
        }
        pane.grid().redraw();
    }

    void goTo(Figure figure) {
        search = "";
        pane.grid().arrange(Arrangement::clearFilters);
        followSelection();
        int column = pane.grid().table().headings().stream()
                .map(Heading::name)
                .toList()
                .indexOf(figure.column());
        pane.place(cursor -> cursor.moveTo(cursor.row(), Math.max(0, column)));
    }

    boolean isInput() {
        return session.schema().table(name).isPresent();
    }

    boolean hasCases() {
        return withResults && shared.now().figures().hasCases(name);
    }

    long shownAtNs() {
        return shownAtNs;
    }

    String name() {
        return name;
    }

    CTabItem item() {
        return item;
    }

    GridPane pane() {
        return pane;
    }

    String search() {
        return search;
    }

    void search(String words) {
        if (!words.equals(search)) {
            search = words;
            pane.grid().arrange(arrangement -> arrangement.search(words));
        }
    }

    boolean withResults() {
        return withResults;
    }

    boolean sideBySide() {
        return sideBySide;
    }

    void showResults(boolean shown, boolean allCases) {
        pane.finishEditing();
        withResults = shown;
        sideBySide = allCases;
        refresh();
        pane.grid().scrollToResults();
    }
}
