package org.hydraft.ui.network.tools;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hydraft.core.text.Text;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.model.project.Element;
import org.hydraft.model.project.Link;
import org.hydraft.model.project.Node;
import org.hydraft.ui.network.canvas.PlanPart;
import org.hydraft.ui.network.edit.NetworkEdits;
import org.hydraft.ui.network.paint.Inks;
import org.hydraft.ui.network.paint.Pen;
import org.hydraft.ui.network.paint.Scene;
import org.hydraft.ui.network.plan.Geometry;
import org.hydraft.ui.network.plan.Snap;
import org.hydraft.ui.network.plan.Snapper;
import org.hydraft.ui.network.plan.Trace;

/** Moves the selection. A single node merges into the node that it is dropped on, and splits the link. */
final class MoveDrag implements Drag {
    private static final int MOST_TRACES = 3000;

    private final PlanPart part;
    private final PlanPoint base;
    private final List<Element> moved;
    private final Set<Node> nodes;
    /** What moves or stretches, and so cannot be snapped to. */
    private final Set<Element> affected = new LinkedHashSet<>();

    MoveDrag(PlanPart part, PlanPoint base) {
        this.part = part;
        this.base = base;
        this.moved = part.selected().stream()
                .filter(element -> part.plan().trace(element).isPresent())
                .toList();
        this.nodes = NetworkEdits.nodesOf(moved);
        affected.addAll(moved);
        part.types().linksOf(part.session().project()).stream()
                .filter(link -> nodes.contains(link.getFrom()) || nodes.contains(link.getTo()))
                .forEach(affected::add);
    }

    private Optional<Node> single() {
        return moved.size() == 1 && moved.get(0) instanceof Node node ? Optional.of(node) : Optional.empty();
    }

    private boolean isHeldByNode() {
        return nodes.stream().map(part.types().outlook()::at).anyMatch(base::equals);
    }

    private Snap snap(boolean square) {
        Snapper snapper = part.snapper(element -> !affected.contains(element)
                && !nodes.contains(element)
                && (single().isPresent() || element instanceof Node && isHeldByNode()));
        return square ? snapper.snapSquare(base, part.pointer()) : snapper.snap(part.pointer());
    }

    @Override
    public void paint(Pen pen, Scene scene, boolean square) {
        Snap snap = snap(square);
        double dxM = snap.point().xM() - base.xM();
        double dyM = snap.point().yM() - base.yM();
        Ghost.paint(
                pen,
                affected.stream()
                        .limit(MOST_TRACES)
                        .flatMap(element -> part.plan().trace(element).stream())
                        .map(trace -> ghost(trace, dxM, dyM)));
        SnapMark.paint(pen, scene, snap);
        Text note = snap.element()
                .map(target -> PlanTool.TEXTS.text(
                        target instanceof Node ? "merges" : "splits",
                        part.field().nameOf(target)))
                .orElseGet(() -> SnapMark.step(base, snap.point()));
        SnapMark.say(pen, scene, part.pointer(), note, Inks.SELECTION);
    }

    private List<PlanPoint> ghost(Trace trace, double dxM, double dyM) {
        if (trace.element() instanceof Link<?> link && nodes.contains(link.getFrom()) != nodes.contains(link.getTo())) {
            List<PlanPoint> points = new ArrayList<>(trace.points());
            int end = nodes.contains(link.getFrom()) ? 0 : points.size() - 1;
            points.set(end, Geometry.shifted(points.get(end), dxM, dyM));
            return points;
        }
        return Geometry.shifted(trace.points(), dxM, dyM);
    }

    @Override
    public void end(boolean square) {
        Snap snap = snap(square);
        Text label = PlanTool.TEXTS.text("move");
        single().ifPresentOrElse(
                        node -> part.editAndSelect(label, edits -> List.of(edits.drop(node, snap))),
                        () -> part.edit(
                                label,
                                edits -> edits.move(
                                        moved,
                                        snap.point().xM() - base.xM(),
                                        snap.point().yM() - base.yM())));
    }

    @Override
    public Text prompt() {
        return PlanTool.TEXTS.text(single().isPresent() ? "drag.node" : "drag.move");
    }
}
