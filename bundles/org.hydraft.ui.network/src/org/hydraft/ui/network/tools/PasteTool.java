package org.hydraft.ui.network.tools;

import java.util.List;
import java.util.Optional;
import org.hydraft.core.text.Text;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.model.project.Element;
import org.hydraft.model.project.Node;
import org.hydraft.ui.network.canvas.PlanPart;
import org.hydraft.ui.network.edit.Clipping;
import org.hydraft.ui.network.paint.Pen;
import org.hydraft.ui.network.plan.Geometry;
import org.hydraft.ui.network.plan.Snap;

/** Carries what was copied on the pointer, and puts it down at a point. Put on a node or a link, it joins there. */
public final class PasteTool extends PointTool {
    private static final int MOST_TRACES = 3000;

    private final Clipping clipping;

    public PasteTool(PlanPart part, Clipping clipping) {
        super(part);
        this.clipping = clipping;
    }

    @Override
    Optional<PlanPoint> anchor() {
        return Optional.of(clipping.base());
    }

    @Override
    void accept(Snap snap) {
        PlanPoint base = clipping.base();
        if (snap.kind() == Snap.Kind.NODE && snap.point().equals(base)) {
            // On its original, a copy would only double the demands.
            return;
        }
        part.editAndSelect(TEXTS.text("paste"), edits -> {
            List<Element> copies = edits.paste(
                    clipping, snap.point().xM() - base.xM(), snap.point().yM() - base.yM());
            copies.stream()
                    .limit(1)
                    .filter(first -> first instanceof Node && snap.kind() == Snap.Kind.LINK)
                    .forEach(first -> edits.drop((Node) first, snap));
            return copies.stream().filter(copy -> copy.eContainer() != null).toList();
        });
        quit();
    }

    @Override
    void preview(Pen pen, Snap snap) {
        PlanPoint base = clipping.base();
        Ghost.paint(
                pen,
                clipping.traces().stream()
                        .limit(MOST_TRACES)
                        .map(trace -> Geometry.shifted(
                                trace,
                                snap.point().xM() - base.xM(),
                                snap.point().yM() - base.yM())));
    }

    @Override
    public Text prompt() {
        return TEXTS.text("paste.prompt");
    }
}
