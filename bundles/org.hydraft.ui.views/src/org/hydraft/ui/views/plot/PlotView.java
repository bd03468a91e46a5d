package org.hydraft.ui.views.plot;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.hydraft.model.project.Element;
import org.hydraft.ui.part.SessionView;
import org.hydraft.ui.session.ModelChange;
import org.hydraft.ui.session.SessionListener;
import org.hydraft.ui.session.Words;

/** Plots any result of the selection through the cases, and edits the curves and patterns that it has or names. */
public final class PlotView extends SessionView {
    private static final int CHOOSER_WIDTH_PX = 420;
    private static final int MOST_ROWS = 20;

    private record Page(Combo chooser, Label hint, PlotCanvas canvas) {}

    private @Nullable Page page;
    private List<Plot> plots = List.of();

    /** The titles that the user chose, the last first. They stay in force as the selection moves on. */
    private final Deque<String> wanted = new ArrayDeque<>();

    @Override
    @NonNullByDefault({})
    public void createPartControl(Composite parent) {
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(10, 0).applyTo(parent);
        Page made = new Page(new Combo(parent, SWT.READ_ONLY), new Label(parent, SWT.NONE), new PlotCanvas(parent));
        page = made;
        GridDataFactory.swtDefaults().hint(CHOOSER_WIDTH_PX, SWT.DEFAULT).applyTo(made.chooser);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .applyTo(made.hint);
        GridDataFactory.fillDefaults().span(2, 1).grab(true, true).applyTo(made.canvas.control());
        made.chooser.addListener(SWT.Selection, event -> {
            wanted.remove(made.chooser.getText());
            wanted.push(made.chooser.getText());
            refresh();
        });
        session.listen(parent, new SessionListener() {
            @Override
            public void projectOpened() {
                refresh();
            }

            @Override
            public void modelChanged(ModelChange change) {
                refresh();
            }

            @Override
            public void resultsChanged() {
                refresh();
            }

            @Override
            public void selectionChanged() {
                refresh();
            }

            @Override
            public void caseChanged() {
                made.canvas.control().redraw();
            }
        });
        refresh();
    }

    private void refresh() {
        Page shown = Objects.requireNonNull(page);
        List<Element> rows = session.selectedRows().stream().limit(MOST_ROWS).toList();
        Stream<Shape> shapes = rows.stream()
                .flatMap(row -> Stream.concat(
                        Stream.of(row), row.eCrossReferences().stream().map(Element.class::cast)))
                .distinct()
                .flatMap(row -> Shape.allOf(session, row));
        Stream<History> histories =
                session.calculation().stream().flatMap(calculation -> History.allOf(session, calculation, rows));
        plots = Stream.<Plot>concat(histories, shapes).toList();
        List<String> titles = plots.stream().map(Plot::title).toList();
        if (!titles.equals(List.of(shown.chooser.getItems()))) {
            shown.chooser.setItems(titles.toArray(String[]::new));
        }
        int chosen = wanted.stream()
                .filter(titles::contains)
                .findFirst()
                .map(titles::indexOf)
                .orElse(0);
        shown.chooser.select(chosen);
        shown.chooser.setEnabled(!titles.isEmpty());
        Optional<Plot> plot = plots.stream().skip(chosen).findFirst();
        shown.hint.setText(plot.map(Plot::hint).map(Words::of).orElse(""));
        shown.canvas.show(plot, session.isStale());
    }

    public PlotCanvas canvas() {
        return Objects.requireNonNull(page).canvas;
    }

    @Override
    public void setFocus() {
        canvas().control().setFocus();
    }
}
