package org.hydraft.ui.views;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.hydraft.ui.part.Icons;
import org.hydraft.ui.session.Words;
import org.hydraft.ui.views.content.TableModel;

/** The tools beside the tabs of the tables. They act on the table in front. */
final class TableTools {
    private static final int SEARCH_WIDTH_PX = 130;
    private static final int SEARCH_AFTER_MS = 200;

    private final Supplier<Optional<TableTab>> front;
    private final Composite bar;
    private final ToolBar tools;
    private final ToolItem add;
    private final ToolItem delete;
    private final ToolItem fill;
    private final ToolItem results;
    private final ToolItem cases;
    private final Text search;
    private final Runnable applySearch = this::applySearch;

    TableTools(Composite parent, Supplier<Optional<TableTab>> front) {
        this.front = front;
        this.bar = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(bar);
        this.tools = new ToolBar(bar, SWT.FLAT | SWT.RIGHT);
        this.add = tool("add", "addRow", SWT.PUSH, tab -> tab.pane().edits().addRow());
        this.delete =
                tool("delete", "deleteRows", SWT.PUSH, tab -> tab.pane().edits().deleteRows());
        this.fill = tool(
                "fill-down", "fillDown", SWT.PUSH, tab -> tab.pane().edits().fillDown());
        this.results =
                tool("results", "withResults", SWT.CHECK, tab -> tab.showResults(!tab.withResults(), tab.sideBySide()));
        this.cases =
                tool("compare", "sideBySide", SWT.CHECK, tab -> tab.showResults(tab.withResults(), !tab.sideBySide()));
        cases.setText(Words.of(TableTools.class, "tool.allCases"));
        this.search = new Text(bar, SWT.SEARCH | SWT.ICON_CANCEL);
        search.setMessage(Words.of(TableTools.class, "tool.search"));
        GridDataFactory.swtDefaults().hint(SEARCH_WIDTH_PX, SWT.DEFAULT).applyTo(search);
        search.addListener(SWT.Modify, event -> search.getDisplay().timerExec(SEARCH_AFTER_MS, applySearch));
        search.addListener(SWT.DefaultSelection, event -> {
            applySearch();
            front.get().ifPresent(tab -> tab.pane().grid().setFocus());
        });
    }

    private void applySearch() {
        if (!search.isDisposed()) {
            front.get().ifPresent(tab -> tab.search(search.getText()));
        }
    }

    private ToolItem tool(String icon, String key, int style, Consumer<TableTab> action) {
        ToolItem item = new ToolItem(tools, style);
        item.setImage(Icons.image(TableTools.class, icon));
        item.setToolTipText(Words.of(TableTools.class, "tool." + key));
        item.addListener(SWT.Selection, event -> front.get().ifPresent(tab -> {
            tab.pane().finishEditing();
            tab.pane().grid().setFocus();
            action.accept(tab);
            update();
        }));
        return item;
    }

    Control control() {
        return bar;
    }

    void focusSearch() {
        search.setFocus();
        search.selectAll();
    }

    void update() {
        Optional<TableTab> tab = front.get();
        Optional<TableModel> table = tab.map(it -> it.pane().grid().table());
        boolean editable =
                table.filter(it -> it.isEditable(0, 0) && it.rowCount() > 0).isPresent();
        add.setEnabled(table.filter(it -> it.spareRows() > 0).isPresent());
        delete.setEnabled(editable);
        fill.setEnabled(editable);
        results.setEnabled(tab.filter(TableTab::isInput).isPresent());
        results.setSelection(tab.filter(it -> it.isInput() && it.withResults()).isPresent());
        cases.setEnabled(tab.filter(TableTab::hasCases).isPresent());
        cases.setSelection(tab.filter(TableTab::sideBySide).isPresent());
        search.setEnabled(tab.isPresent());
        if (!search.isFocusControl()) {
            search.setText(tab.map(TableTab::search).orElse(""));
        }
    }
}
