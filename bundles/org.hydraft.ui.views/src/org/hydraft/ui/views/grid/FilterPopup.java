package org.hydraft.ui.views.grid;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.util.Geometry;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.CheckboxTableViewer;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.hydraft.ui.session.Words;
import org.hydraft.ui.views.content.Heading;
import org.hydraft.ui.views.range.Arrangement;
import org.hydraft.ui.views.range.ColumnFilter;

/** Sorts and filters by one column: a condition, and a tick for each value. */
final class FilterPopup {
    private static final int MOST_VALUES = 500;
    private static final int WIDTH_PX = 290;
    private static final int LIST_HEIGHT_PX = 170;

    private final CellGrid grid;
    private final int column;
    private final Heading heading;
    private final Shell shell;

    FilterPopup(CellGrid grid, int column) {
        this.grid = grid;
        this.column = column;
        this.heading = grid.table().headings().get(column);
        this.shell = new Shell(grid.getShell(), SWT.TOOL | SWT.TITLE | SWT.CLOSE | SWT.PRIMARY_MODAL);
    }

    void open() {
        ColumnFilter filter = grid.arrangement().filterOf(heading);
        shell.setText(heading.title(Words.language()));
        GridLayoutFactory.swtDefaults().numColumns(2).equalWidth(true).applyTo(shell);
        button("sortUp", arrangement -> arrangement.sort(heading, false));
        button("sortDown", arrangement -> arrangement.sort(heading, true));
        Label hint = new Label(shell, SWT.NONE);
        hint.setText(
                words(heading.numeric() ? "numberCondition" : "textCondition").replace("&", "&&"));
        GridDataFactory.fillDefaults().span(2, 1).applyTo(hint);
        Text condition = new Text(shell, SWT.BORDER);
        condition.setText(filter.condition());
        GridDataFactory.fillDefaults().span(2, 1).hint(WIDTH_PX, SWT.DEFAULT).applyTo(condition);
        Supplier<Set<String>> unticked = ticks(filter);
        button("clearFilter", arrangement -> arrangement.filter(heading, ColumnFilter.NONE));
        shell.setDefaultButton(button(
                "applyFilter",
                arrangement -> arrangement.filter(
                        heading, new ColumnFilter(condition.getText().strip(), unticked.get()))));
        shell.pack();
        Rectangle head = grid.boundsOf(-1, column);
        Point corner = grid.toDisplay(head.x, head.height);
        Rectangle bounds = new Rectangle(corner.x, corner.y, shell.getSize().x, shell.getSize().y);
        Rectangle screen = grid.getMonitor().getClientArea();
        screen.height -= 2 * GridGeometry.BUTTON_PX;
        Geometry.moveInside(bounds, screen);
        shell.setLocation(bounds.x, bounds.y);
        shell.open();
        condition.setFocus();
    }

    /** A column with too many values for ticking is filtered by its condition alone. */
    private Supplier<Set<String>> ticks(ColumnFilter filter) {
        List<String> values = Arrangement.valuesOf(grid.table().whole(), column);
        if (values.size() > MOST_VALUES) {
            return Set::of;
        }
        Button all = new Button(shell, SWT.CHECK);
        all.setText(words("allValues"));
        all.setSelection(filter.excluded().isEmpty());
        GridDataFactory.fillDefaults().span(2, 1).applyTo(all);
        CheckboxTableViewer ticks = CheckboxTableViewer.newCheckList(shell, SWT.BORDER);
        ticks.setContentProvider(ArrayContentProvider.getInstance());
        ticks.setLabelProvider(
                LabelProvider.createTextProvider(value -> value.equals("") ? words("blanks") : value.toString()));
        ticks.setInput(values);
        ticks.setCheckedElements(values.stream()
                .filter(value -> !filter.excluded().contains(value))
                .toArray());
        GridDataFactory.fillDefaults().span(2, 1).hint(WIDTH_PX, LIST_HEIGHT_PX).applyTo(ticks.getTable());
        all.addListener(SWT.Selection, event -> ticks.setAllChecked(all.getSelection()));
        return () -> {
            Set<String> unticked = new HashSet<>(values);
            Arrays.stream(ticks.getCheckedElements()).map(String::valueOf).forEach(unticked::remove);
            return unticked;
        };
    }

    private Button button(String key, Consumer<Arrangement> change) {
        Button button = new Button(shell, SWT.PUSH);
        button.setText(words(key));
        GridDataFactory.fillDefaults().applyTo(button);
        button.addListener(SWT.Selection, event -> {
            grid.arrange(change);
            shell.close();
        });
        return button;
    }

    private static String words(String key) {
        return Words.of(FilterPopup.class, key);
    }
}
