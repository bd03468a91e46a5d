package org.hydraft.ui.network.canvas;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.eclipse.draw2d.IFigure;
import org.eclipse.gef.Tool;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.eclipse.swt.custom.BusyIndicator;
import org.eclipse.swt.widgets.Display;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.schema.Projects;
import org.hydraft.core.text.Text;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.model.project.Element;
import org.hydraft.model.project.Node;
import org.hydraft.model.project.TerrainPoint;
import org.hydraft.model.project.Underlay;
import org.hydraft.ui.network.edit.NetworkEdits;
import org.hydraft.ui.network.field.NetworkField;
import org.hydraft.ui.network.paint.Aid;
import org.hydraft.ui.network.paint.Overlays;
import org.hydraft.ui.network.paint.PlanFigure;
import org.hydraft.ui.network.paint.Scene;
import org.hydraft.ui.network.plan.Geometry;
import org.hydraft.ui.network.plan.NetworkTypes;
import org.hydraft.ui.network.plan.Outlook;
import org.hydraft.ui.network.plan.Plan;
import org.hydraft.ui.network.plan.Snapper;
import org.hydraft.ui.network.plan.Viewport;
import org.hydraft.ui.network.results.Look;
import org.hydraft.ui.network.results.Readings;
import org.hydraft.ui.network.results.Theme;
import org.hydraft.ui.network.underlay.Backdrops;
import org.hydraft.ui.session.ModelChange;
import org.hydraft.ui.session.Session;
import org.hydraft.ui.session.SessionListener;
import org.locationtech.jts.geom.Envelope;

/**
 * The edit part of a whole network. It follows the session, and turns the model into the {@link Scene} of its figure.
 * Elements have no parts of their own: tools find them in the {@link Plan}, and the selection is the session's.
 */
public final class PlanPart extends AbstractGraphicalEditPart {
    private static final double SNAP_REACH_PX = 10;
    private static final double REVEALED_LINK_PX = 60;

    private final Session session;
    private final NetworkField field;
    private final Backdrops backdrops = new Backdrops();
    private final Set<Aid> aids = Aid.defaults();
    private final List<Runnable> watchers = new ArrayList<>();
    private final SessionListener follower = new Follower();
    private final Overlays overlays;
    private final PlanFigure picture;
    private Plan plan;
    private Readings readings;
    private Look look;
    private Optional<Theme> theme = Optional.empty();
    private Set<Element> selected = Set.of();
    private Set<Element> route = Set.of();
    private Set<Element> decisivePath = Set.of();
    private Viewport view = new Viewport(new PlanPoint(500, 300), 0.8, 1, 1);
    private double pointerXPx;
    private double pointerYPx;
    /** Until the engineer moves the view or draws, it keeps all in sight as the window is laid out. */
    private boolean keepsFit = true;

    PlanPart(Session session, NetworkField field) {
        this.session = session;
        this.field = field;
        this.overlays = new Overlays(session, field.rules().types());
        this.picture = new PlanFigure(
                this::scene, (pen, scene) -> feedback().ifPresent(tool -> tool.paint(pen, scene)), overlays);
        this.look = field.style().look();
        this.plan = new Plan(session.project(), field.rules().types());
        this.readings = new Readings(Optional.empty(), "", field.rules().types(), field.style());
        setModel(session.project());
    }

    @Override
    protected IFigure createFigure() {
        return picture;
    }

    @Override
    protected void createEditPolicies() {
        // The tools make their commands through edit(), as no element has a part to ask.
    }

    @Override
    public void activate() {
        super.activate();
        session.addListener(follower);
        reloadUnderlays();
        follower.resultsChanged();
        follower.selectionChanged();
    }

    @Override
    public void deactivate() {
        session.removeListener(follower);
        picture.dispose();
        backdrops.dispose();
        super.deactivate();
    }

    public Session session() {
        return session;
    }

    public NetworkField field() {
        return field;
    }

    public NetworkTypes types() {
        return field.rules().types();
    }

    public Plan plan() {
        return plan;
    }

    public Overlays overlays() {
        return overlays;
    }

    public Backdrops backdrops() {
        return backdrops;
    }

    /** The selected rows, of any table, in the order in which they were picked. */
    public Set<Element> selected() {
        return selected;
    }

    /** The elements that the open profile shows. */
    public Set<Element> route() {
        return route;
    }

    public void setRoute(Set<Element> elements) {
        route = elements;
        refreshVisuals();
    }

    public Scene scene() {
        if (theme.isEmpty()) {
            theme = Optional.of(new Theme(plan, readings, field.style(), look, session.isStale(), session::find));
        }
        return new Scene(
                field,
                plan,
                view,
                theme.orElseThrow(),
                backdrops,
                selected,
                route.isEmpty() ? decisivePath : route,
                aids);
    }

    /** Changes the network as one step of undo. */
    public void edit(Text label, Consumer<NetworkEdits> change) {
        session.edit(
                label,
                edits -> change.accept(
                        new NetworkEdits(edits, session.schema(), field.rules()).followedBy(overlays.all())));
    }

    /** Changes the network as one step of undo, and selects what the change returns. */
    public void editAndSelect(Text label, Function<NetworkEdits, List<? extends Element>> change) {
        List<Element> made = new ArrayList<>();
        edit(label, edits -> made.addAll(change.apply(edits)));
        session.selectRows(made);
    }

    public Snapper snapper(Predicate<Element> targets) {
        boolean toObjects = aids.contains(Aid.OBJECT_SNAP);
        // Nodes attract even with the snap off: a link that ended a pixel short of one would look joined and not be.
        return new Snapper(
                plan,
                area -> toObjects ? backdrops.linesWithin(area) : List.of(),
                view.metres(SNAP_REACH_PX),
                aids.contains(Aid.GRID_SNAP) ? scene().gridStepM() : 0,
                targets.and(element -> toObjects || element instanceof Node));
    }

    public Viewport view() {
        return view;
    }

    public void setView(Viewport newView) {
        view = newView;
        keepsFit = false;
        showFeedback();
    }

    /** About the middle of the window. */
    public void zoom(double factor) {
        setView(view.zoomedAt(view.widthPx() / 2.0, view.heightPx() / 2.0, factor));
    }

    void resize(int widthPx, int heightPx) {
        view = view.resized(widthPx, heightPx);
        if (keepsFit) {
            view = fitted(everything());
        }
        picture.refresh();
    }

    /** Shows the whole network or, while there is none, what lies under it. */
    public void fit() {
        fit(everything());
    }

    public void fit(Envelope area) {
        setView(fitted(area));
    }

    private Envelope everything() {
        return plan.bounds().maxExtent() > 0 ? plan.bounds() : scene().bounds();
    }

    private Viewport fitted(Envelope area) {
        int legendPx = area.isNull() ? 0 : Math.min(view.widthPx() / 3, PlanFigure.legendPx(scene()));
        return view.resized(view.widthPx() - legendPx, view.heightPx())
                .fitted(area)
                .resized(view.widthPx(), view.heightPx())
                .panned(-legendPx / 2.0, 0);
    }

    /** Brings elements into sight, and near enough to tell them from their neighbours. */
    public void reveal(Set<Element> elements) {
        Envelope area = plan.boundsOf(elements);
        if (area.isNull()) {
            return;
        }
        PlanPoint centre = Geometry.centre(area);
        double usualM = plan.links().within(area).stream()
                .mapToDouble(link -> link.bounds().maxExtent())
                .max()
                .orElse(0);
        if (usualM > 0 && usualM < view.metres(REVEALED_LINK_PX / 2)) {
            setView(new Viewport(centre, 2 * REVEALED_LINK_PX / usualM, view.widthPx(), view.heightPx()));
        }
        if (!view.bounds(-2 * SNAP_REACH_PX).covers(area)) {
            setView(view.centredOn(centre).bounds(0).covers(area) ? view.centredOn(centre) : fitted(area));
        }
    }

    /** Where the pointer last was on the plan. */
    public PlanPoint pointer() {
        return view.pointAt(pointerXPx, pointerYPx);
    }

    void setPointer(int xPx, int yPx) {
        pointerXPx = xPx;
        pointerYPx = yPx;
        watchers.forEach(Runnable::run);
    }

    public boolean isOn(Aid aid) {
        return aids.contains(aid);
    }

    public void toggle(Aid aid) {
        if (!aids.remove(aid)) {
            aids.add(aid);
        }
        refreshVisuals();
    }

    public Look look() {
        return look;
    }

    public void setLook(Look newLook) {
        look = newLook;
        restyle();
    }

    /** Takes up a tool that the palette does not have. */
    public void use(Tool tool) {
        getViewer().getEditDomain().loadDefaultTool();
        getViewer().getEditDomain().setActiveTool(tool);
        getViewer().getControl().setFocus();
    }

    /** That of the active tool. */
    public Optional<Feedback> feedback() {
        return getViewer().getEditDomain().getActiveTool() instanceof Feedback tool
                ? Optional.of(tool)
                : Optional.empty();
    }

    /** Repaints what a tool shows, but not the plan under it. */
    public void showFeedback() {
        picture.repaint();
        watchers.forEach(Runnable::run);
    }

    /** It runs when the pointer, the view, the tool, the look or the aids have changed. */
    public void watch(Runnable watcher) {
        watchers.add(watcher);
    }

    /** Reads again the files of the underlays that have changed. */
    public void reloadUnderlays() {
        BusyIndicator.showWhile(Display.getCurrent(), () -> backdrops.update(shownUnderlays(), session::resolveToRead));
        picture.refresh();
    }

    private List<Underlay> shownUnderlays() {
        return Projects.rows(session.project(), Underlay.class).stream()
                .filter(types().outlook()::shows)
                .toList();
    }

    /** Runs an option of a chooser, and shows the network as the outlook then has it. */
    public void choose(NetworkField.Option option) {
        boolean wasPlan = types().outlook().isPlan();
        option.action().accept(session, getViewer().getControl().getShell());
        getViewer().getEditDomain().loadDefaultTool();
        plan = new Plan(session.project(), types());
        reloadUnderlays();
        follower.caseChanged();
        if (wasPlan != types().outlook().isPlan()
                || !plan.bounds().isNull() && !view.bounds(0).intersects(plan.bounds())) {
            fit();
        }
    }

    private void restyle() {
        theme = Optional.empty();
        refreshVisuals();
    }

    @Override
    protected void refreshVisuals() {
        picture.refresh();
        watchers.forEach(Runnable::run);
    }

    private final class Follower implements SessionListener {
        @Override
        public void modelChanged(ModelChange change) {
            boolean wasEmpty = plan.bounds().isNull();
            plan = new Plan(session.project(), types());
            keepsFit = false;
            if (change.touches(Underlay.class) || types().outlook() != Outlook.FROM_ABOVE) {
                reloadUnderlays();
            }
            restyle();
            if (wasEmpty && !plan.bounds().isNull() && !view.bounds(0).intersects(plan.bounds())) {
                fit();
            }
        }

        @Override
        public void resultsChanged() {
            backdrops.update(session.calculation()
                    .filter(known -> !known.rows(TerrainPoint.class).isEmpty())
                    .map(known -> known.survey().terrain()));
            caseChanged();
            if (keepsFit) {
                view = fitted(everything());
            }
        }

        @Override
        public void caseChanged() {
            readings = new Readings(session.calculation(), session.caseId(), types(), field.style());
            decisivePath = session.calculation().stream()
                    .flatMap(known -> field.style().decisivePath(known, session.caseId()).stream())
                    .flatMap(link -> session.find(link).stream())
                    .collect(Collectors.toSet());
            restyle();
        }

        @Override
        public void statusChanged() {
            if (theme.filter(shown -> shown.isStale() != session.isStale()).isPresent()) {
                restyle();
            }
        }

        @Override
        public void selectionChanged() {
            selected = Collections.unmodifiableSet(new LinkedHashSet<>(session.selectedRows()));
            refreshVisuals();
        }

        @Override
        public void revealed(ElementRef element) {
            session.find(element).ifPresent(row -> reveal(Set.of(row)));
        }
    }
}
