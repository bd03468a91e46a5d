package org.hydraft.sewer.ui.profile;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.sewer.model.layout.Reach;
import org.hydraft.sewer.model.layout.SewerTree;
import org.hydraft.sewer.model.network.SewerPipe;
import org.hydraft.sewer.model.results.ReachResult;
import org.hydraft.sewer.model.results.SewerSummary;
import org.hydraft.sewer.sheets.SewerDrawings;
import org.hydraft.sewer.sheets.SewerRoute;
import org.hydraft.ui.part.SessionEditor;
import org.hydraft.ui.session.ModelChange;
import org.hydraft.ui.session.SessionListener;
import org.hydraft.ui.session.Words;
import org.hydraft.ui.sheets.preview.SheetCanvas;

/** The profile of one collector. Dragging an invert or typing a value locks it, and the rest is designed round it. */
@NonNullByDefault({})
public final class ProfileEditor extends SessionEditor {
    public static final String ID = "org.hydraft.sewer.ui.profile";

    private static final Messages TEXTS = Messages.of(ProfileEditor.class);

    /** At this size, the lettering of a sheet can be read on the screen. */
    private static final double PX_PER_MM = 3.8;

    private static final double LEAST_REACH_MM = 14;
    private static final double LEAST_HEIGHT_MM = 135;

    private Combo collectors;
    private Label cost;
    private LockBar locks;
    private SheetCanvas canvas;
    private List<SewerRoute> routes = List.of();

    /** The latest calculation that has a design of the present layout, or else the latest of all. */
    private Optional<Calculation> drawn = Optional.empty();

    private boolean outdated = true;

    @Override
    public void createPartControl(Composite parent) {
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(page);
        Composite bar = new Composite(page, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(3).margins(4, 2).applyTo(bar);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
        collectors = new Combo(bar, SWT.READ_ONLY);
        collectors.addListener(SWT.Selection, event -> showAnew());
        Button unlock = new Button(bar, SWT.PUSH);
        unlock.setText(Words.of(TEXTS.text("unlockAll")));
        unlock.addListener(
                SWT.Selection,
                event -> session.edit(TEXTS.text("unlockAll"), edits -> pipes().forEach(Lock::releaseAll)));
        cost = new Label(bar, SWT.NONE);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(0, SWT.DEFAULT)
                .applyTo(cost);
        locks = new LockBar(page, session);
        GridDataFactory.fillDefaults().grab(true, false).hint(0, SWT.DEFAULT).applyTo(locks);
        canvas = new SheetCanvas(page);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
        canvas.addListener(SWT.Resize, event -> redraw());
        canvas.addListener(SWT.Paint, event -> drawIfOutdated());
        session.listen(page, new Follower());
        takeResults();
        followSelection();
    }

    @Override
    public void setFocus() {
        canvas.setFocus();
    }

    private Optional<SewerRoute> route() {
        return routes.stream().skip(Math.max(0, collectors.getSelectionIndex())).findFirst();
    }

    private Stream<SewerPipe> pipes() {
        return route().stream()
                .flatMap(route -> route.reaches().stream())
                .flatMap(reach -> session.find(reach.element()).stream())
                .map(SewerPipe.class::cast);
    }

    private static Optional<SewerSummary> summary(Calculation calculation) {
        return calculation.results(SewerSummary.TABLE).stream().findFirst();
    }

    private static List<Reach> layout(Calculation calculation) {
        return calculation.result(SewerTree.KEY).map(SewerTree::reaches).orElse(List.of());
    }

    private void takeResults() {
        session.calculation().ifPresent(latest -> {
            Optional<SewerSummary> before = drawn.flatMap(ProfileEditor::summary);
            // Locks that cannot be met are shown on the last design, which they can be dragged back to.
            if (summary(latest).isPresent()
                    || before.isEmpty()
                    || !layout(latest).isEmpty() && !layout(latest).equals(layout(drawn.orElseThrow()))) {
                drawn = Optional.of(latest);
            }
            Optional<Text> fault =
                    latest.refusal().map(refusal -> refusal.faults().get(0).message());
            Text refused = TEXTS.text(before.isPresent() ? "refused.earlier" : "refused", fault.orElse(Text.EMPTY));
            cost.setText(Words.of(summary(latest)
                    .map(now -> costText(now, before.orElse(now)))
                    .orElse(refused)));
            cost.setToolTipText(cost.getText());
            cost.setForeground(
                    summary(latest).isPresent() ? null : cost.getDisplay().getSystemColor(SWT.COLOR_DARK_RED));
        });
        Optional<String> head = route().map(route -> route.head().id());
        routes = drawn.map(calculation -> new SewerDrawings(calculation).allRoutes())
                .orElse(List.of());
        String[] titles = routes.stream().map(route -> Words.of(route.title())).toArray(String[]::new);
        if (!Arrays.equals(titles, collectors.getItems())) {
            collectors.setItems(titles);
            collectors.select(IntStream.range(0, routes.size())
                    .filter(i -> head.equals(Optional.of(routes.get(i).head().id())))
                    .findFirst()
                    .orElse(0));
            collectors.requestLayout();
        }
        redraw();
    }

    private static Text costText(SewerSummary now, SewerSummary before) {
        double change = now.cost() - before.cost();
        Text sum = Math.abs(change) < 0.5
                ? TEXTS.text("cost", now.cost())
                : TEXTS.text(change > 0 ? "cost.more" : "cost.less", now.cost(), Math.abs(change));
        return TEXTS.text("totals", sum, now.drops(), now.liftStations());
    }

    private Optional<SewerPipe> selected() {
        return session.selectedRows().stream()
                .filter(SewerPipe.class::isInstance)
                .map(SewerPipe.class::cast)
                .findFirst();
    }

    private void followSelection() {
        selected()
                .flatMap(pipe -> routes.stream()
                        .filter(route -> route.reaches().stream()
                                .anyMatch(reach -> reach.id().equals(pipe.getId())))
                        .findFirst())
                .filter(route -> !route().equals(Optional.of(route)))
                .ifPresent(route -> {
                    collectors.select(routes.indexOf(route));
                    showAnew();
                });
        showLocks();
    }

    private void showLocks() {
        Optional<SewerPipe> pipe = selected();
        locks.show(
                pipe,
                pipe.flatMap(row -> drawn.map(calculation ->
                        calculation.resultsById(ReachResult.TABLE, "").get(row.getId()))));
    }

    private void showAnew() {
        canvas.zoomToFit();
        redraw();
    }

    /** It is drawn when it is next painted, so that it costs nothing behind another editor. */
    private void redraw() {
        outdated = true;
        canvas.redraw();
        showLocks();
    }

    private void drawIfOutdated() {
        if (!outdated) {
            return;
        }
        outdated = false;
        Point size = canvas.getSize();
        route().ifPresentOrElse(
                        route -> {
                            EditableProfile profile = new EditableProfile(
                                    session,
                                    drawn.orElseThrow(),
                                    route,
                                    Math.max(
                                            size.x / PX_PER_MM,
                                            80
                                                    + LEAST_REACH_MM
                                                            * route.reaches().size()),
                                    Math.max(LEAST_HEIGHT_MM, size.y / PX_PER_MM));
                            canvas.showEditable(profile.drawing(), profile.handles());
                        },
                        () -> canvas.showMessage(TEXTS.text("nothing")));
    }

    private final class Follower implements SessionListener {
        @Override
        public void modelChanged(ModelChange change) {
            redraw();
        }

        @Override
        public void resultsChanged() {
            takeResults();
        }

        @Override
        public void selectionChanged() {
            followSelection();
        }
    }
}
