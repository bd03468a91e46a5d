package org.hydraft.ui.network.tools;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.gef.EditPartViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.KeyEvent;
import org.eclipse.swt.events.MouseEvent;
import org.hydraft.core.text.Text;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.model.project.Element;
import org.hydraft.model.project.Node;
import org.hydraft.ui.network.canvas.PlanPart;
import org.hydraft.ui.network.paint.Batch;
import org.hydraft.ui.network.paint.Inks;
import org.hydraft.ui.network.paint.Pen;
import org.hydraft.ui.network.paint.Scene;
import org.hydraft.ui.network.plan.Geometry;
import org.hydraft.ui.network.plan.Marker;
import org.hydraft.ui.part.Parts;
import org.hydraft.ui.part.WindowIds;

/** Selects by click and by marquee, and drags elements, symbols and grips. */
final class SelectTool extends PlanTool {
    private static final double DRAG_PX = 4;
    private static final int GRIP_PX = 8;

    private final Runnable repeatLastTool;
    private Optional<PlanPoint> pressedAt = Optional.empty();
    private Optional<Supplier<Drag>> pending = Optional.empty();
    private Optional<Drag> drag = Optional.empty();
    private Runnable click = () -> {};
    private Optional<Element> hovered = Optional.empty();
    private boolean resting;

    SelectTool(PlanPart part, Runnable repeatLastTool) {
        super(part, SWT.CURSOR_ARROW);
        this.repeatLastTool = repeatLastTool;
    }

    @Override
    void press(boolean again) {
        PlanPoint at = part.pointer();
        Optional<Grip> grip = Grip.underPointer(part);
        click = () -> {};
        if (again && grip.filter(Grip::isRemovable).isPresent()) {
            grip.orElseThrow().remove(part);
            return;
        }
        pressedAt = Optional.of(at);
        if (grip.isPresent() && !isAdding() && !again) {
            pending = Optional.of(() -> new GripDrag(part, grip.get()));
        } else if (hovered.isPresent()) {
            pressOn(hovered.get(), at, again);
        } else {
            pending = Optional.of(() -> new MarqueeDrag(part, at, this::take));
            click = () -> take(List.of());
        }
    }

    private void pressOn(Element element, PlanPoint at, boolean again) {
        if (!part.selected().contains(element)) {
            take(List.of(element));
        } else if (isAdding()) {
            click = () -> part.session()
                    .selectRows(part.selected().stream()
                            .filter(other -> other != element)
                            .toList());
        } else {
            click = () -> take(List.of(element));
        }
        if (again && !isAdding()) {
            click = part.overlays().all().stream()
                    .flatMap(overlay ->
                            overlay
                                    .opener(
                                            part.session(),
                                            element,
                                            at,
                                            part.view().metres(GRIP_PX))
                                    .stream())
                    .findFirst()
                    .orElse(() -> Parts.showView(WindowIds.PROPERTIES_VIEW));
        }
        Optional<Marker> marker = part.plan().markerAt(at, part.view()).filter(found -> found.element() == element);
        PlanPoint base = element instanceof Node node ? part.types().outlook().at(node) : Geometry.toMm(at);
        pending = Optional.of(() -> marker.isPresent() ? new MarkerDrag(part, marker.get()) : new MoveDrag(part, base));
    }

    private boolean isAdding() {
        return isHeld(SWT.SHIFT | SWT.MOD1);
    }

    private void take(List<Element> elements) {
        part.session()
                .selectRows(Stream.concat(isAdding() ? part.selected().stream() : Stream.empty(), elements.stream())
                        .toList());
    }

    @Override
    void move() {
        if (drag.isEmpty()
                && pressedAt
                        .filter(at -> at.distanceM(part.pointer()) > part.view().metres(DRAG_PX))
                        .isPresent()) {
            drag = pending.map(Supplier::get);
        }
        hovered = drag.isPresent() ? Optional.empty() : part.plan().pick(part.pointer(), part.view());
        resting = false;
    }

    @Override
    public void mouseHover(MouseEvent event, EditPartViewer viewer) {
        resting = pressedAt.isEmpty() && hovered.isPresent();
        part.showFeedback();
    }

    @Override
    void release() {
        Optional<Drag> ended = drag;
        boolean wasPressed = pressedAt.isPresent();
        letGo();
        if (wasPressed) {
            ended.ifPresentOrElse(done -> done.end(isSquare()), click);
        }
    }

    private void letGo() {
        resting = false;
        pressedAt = Optional.empty();
        pending = Optional.empty();
        drag = Optional.empty();
    }

    /** An undo or a deletion during a drag may take away what is dragged. */
    @Override
    protected boolean handleCommandStackChanged() {
        letGo();
        return true;
    }

    @Override
    boolean key(KeyEvent key) {
        boolean repeats = key.character == ' ' || key.character == SWT.CR;
        if (repeats) {
            repeatLastTool.run();
        }
        return repeats;
    }

    @Override
    void escape() {
        if (drag.isEmpty()) {
            part.session().select(List.of());
        }
        letGo();
    }

    @Override
    public boolean finish() {
        letGo();
        part.plan()
                .pick(part.pointer(), part.view())
                .filter(element -> !part.selected().contains(element)
                        && Grip.underPointer(part).isEmpty())
                .ifPresent(element -> part.session().selectRows(List.of(element)));
        return false;
    }

    @Override
    public void paint(Pen pen, Scene scene) {
        if (drag.isPresent()) {
            drag.get().paint(pen, scene, isSquare());
            return;
        }
        hovered.filter(element -> isPointerInside())
                .flatMap(part.plan()::trace)
                .ifPresent(trace -> pen.stroke(
                        trace.element() instanceof Node
                                ? pen.batch().disc(trace.start(), GRIP_PX)
                                : pen.batch().line(trace.points()),
                        Inks.SELECTION,
                        2));
        Batch points = pen.batch();
        Batch middles = pen.batch();
        Grip.allOf(part).forEach(grip -> (grip.isNew() ? middles : points).square(grip.point(), GRIP_PX));
        pen.fill(points, Inks.SELECTION);
        pen.fillAndStroke(middles, Inks.PAPER, Inks.SELECTION, 1);
        hovered.filter(element -> resting && isPointerInside() && element.eContainer() != null)
                .ifPresent(element -> Tip.paint(pen, scene, element, part.pointer()));
    }

    @Override
    public Text prompt() {
        return drag.map(Drag::prompt).orElseGet(() -> {
            Set<Element> selected = part.selected();
            if (selected.size() == 1) {
                Element element = selected.iterator().next();
                boolean hasGrips =
                        !(element instanceof Node) && part.plan().trace(element).isPresent();
                return TEXTS.text(
                        hasGrips ? "select.grips" : "select.one", part.field().nameOf(element));
            }
            return selected.isEmpty() ? TEXTS.text("select.none") : TEXTS.text("select.many", selected.size());
        });
    }
}
