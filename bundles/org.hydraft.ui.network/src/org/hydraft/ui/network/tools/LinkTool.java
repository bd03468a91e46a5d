package org.hydraft.ui.network.tools;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.hydraft.core.text.Text;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.model.project.Link;
import org.hydraft.model.project.Node;
import org.hydraft.ui.network.canvas.PlanPart;
import org.hydraft.ui.network.edit.NetworkEdits;
import org.hydraft.ui.network.field.NetworkField;
import org.hydraft.ui.network.paint.Inks;
import org.hydraft.ui.network.paint.Pen;
import org.hydraft.ui.network.plan.Snap;

/** Draws a run of links click by click, with a node at each point. Each link is one step of undo. */
final class LinkTool extends PointTool {
    /** A point of the run, and the link that led to it. */
    private record Stop(Snap snap, Optional<Link<?>> link) {}

    private final NetworkField.Kind kind;
    private final Deque<Stop> run = new ArrayDeque<>();
    private final List<PlanPoint> bends = new ArrayList<>();

    LinkTool(PlanPart part, NetworkField.Kind kind) {
        super(part);
        this.kind = kind;
    }

    /** After an undo, the run goes on from the last link that is left. */
    private Optional<Stop> last() {
        while (!run.isEmpty()
                && run.peek()
                        .link()
                        .filter(link -> !EcoreUtil.isAncestor(part.session().project(), link))
                        .isPresent()) {
            run.pop();
            bends.clear();
        }
        return Optional.ofNullable(run.peek());
    }

    @Override
    Optional<PlanPoint> anchor() {
        return last().map(stop -> bends.isEmpty() ? stop.snap().point() : bends.get(bends.size() - 1));
    }

    @Override
    void accept(Snap snap) {
        Optional<Stop> last = last();
        if (last.isEmpty()) {
            run.push(new Stop(snap, Optional.empty()));
        } else if (anchor().orElseThrow().distanceM(snap.point()) <= NetworkEdits.TOUCH_M && bends.isEmpty()) {
            finish();
        } else if (isHeld(SWT.MOD1) && part.types().outlook().isPlan()) {
            bends.add(snap.point());
        } else {
            draw(last.get().snap(), snap);
        }
    }

    private void draw(Snap from, Snap to) {
        List<PlanPoint> between = bends.stream()
                .filter(bend -> bend.distanceM(to.point()) > NetworkEdits.TOUCH_M)
                .toList();
        if (from.point().distanceM(to.point()) > NetworkEdits.TOUCH_M) {
            part.edit(TEXTS.text("add", kind.name()), edits -> {
                Optional<Link<?>> link =
                        edits.draw(kind.type(), from, between, to).stream().findFirst();
                Node end = edits.nodeAt(to);
                run.push(new Stop(new Snap(part.types().outlook().at(end), Snap.Kind.NODE, Optional.of(end)), link));
                bends.clear();
            });
        }
    }

    @Override
    void back() {
        if (!bends.isEmpty()) {
            bends.remove(bends.size() - 1);
        } else if (last().flatMap(Stop::link).isPresent()) {
            part.session().commands().undo();
        } else {
            run.poll();
        }
    }

    @Override
    public boolean finish() {
        if (run.isEmpty()) {
            quit();
        } else if (!bends.isEmpty()) {
            Snap end = Snap.free(bends.get(bends.size() - 1));
            last().ifPresent(stop -> draw(stop.snap(), end));
        }
        run.clear();
        bends.clear();
        return true;
    }

    @Override
    void preview(Pen pen, Snap snap) {
        last().ifPresent(stop -> {
            List<PlanPoint> course = new ArrayList<>(bends);
            course.add(0, stop.snap().point());
            course.add(snap.point());
            pen.stroke(pen.batch().line(course), Inks.SELECTION, 2);
            pen.fillAndStroke(pen.batch().disc(stop.snap().point(), 4), Inks.PAPER, Inks.SELECTION, 2);
        });
    }

    @Override
    public Text prompt() {
        return TEXTS.text(last().isEmpty() ? "link.first" : "link.next");
    }
}
