package org.hydraft.ui.network.tools;

import java.util.List;
import org.hydraft.core.text.Text;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.ui.network.canvas.PlanPart;
import org.hydraft.ui.network.paint.Inks;
import org.hydraft.ui.network.paint.Pen;
import org.hydraft.ui.network.paint.Scene;
import org.hydraft.ui.network.plan.Snap;
import org.hydraft.ui.network.plan.Snapper;

/** Moves a bend or a corner, or makes a new one. An outline is not let to cross itself. */
record GripDrag(PlanPart part, Grip grip) implements Drag {

    private Snap snap(boolean square) {
        Snapper snapper = part.snapper(
                element -> grip.trace().isArea() && element != grip.trace().element());
        return square
                ? snapper.snapSquare(grip.trace().points().get(Math.abs(grip.index() - 1)), part.pointer())
                : snapper.snap(part.pointer());
    }

    @Override
    public void paint(Pen pen, Scene scene, boolean square) {
        Snap snap = snap(square);
        List<PlanPoint> points = grip.movedTo(snap.point());
        pen.stroke(pen.batch().line(points), grip.allows(points) ? Inks.SELECTION : Inks.ERROR, 1);
        SnapMark.paint(pen, scene, snap);
    }

    @Override
    public void end(boolean square) {
        List<PlanPoint> points = grip.movedTo(snap(square).point());
        if (grip.allows(points)) {
            part.edit(
                    PlanTool.TEXTS.text("reshape"),
                    edits -> edits.reshape(grip.trace().element(), points));
        }
    }

    @Override
    public Text prompt() {
        return PlanTool.TEXTS.text("drag.move");
    }
}
