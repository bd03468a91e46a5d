package org.hydraft.ui.network.tools;

import java.util.List;
import java.util.function.Consumer;
import org.hydraft.core.text.Text;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.model.project.Element;
import org.hydraft.ui.network.canvas.PlanPart;
import org.hydraft.ui.network.paint.Inks;
import org.hydraft.ui.network.paint.Pen;
import org.hydraft.ui.network.paint.Scene;
import org.hydraft.ui.network.plan.Geometry;

/** Drawn to the right, a marquee takes what lies wholly in it; drawn to the left, all that it touches. */
record MarqueeDrag(PlanPart part, PlanPoint start, Consumer<List<Element>> receiver) implements Drag {

    private boolean isCrossing() {
        return part.pointer().xM() < start.xM();
    }

    @Override
    public void paint(Pen pen, Scene scene, boolean square) {
        PlanPoint end = part.pointer();
        List<PlanPoint> ring =
                List.of(start, new PlanPoint(end.xM(), start.yM()), end, new PlanPoint(start.xM(), end.yM()), start);
        pen.tint(pen.batch().area(ring), isCrossing() ? Inks.SNAP : Inks.SELECTION, 35);
        if (isCrossing()) {
            pen.dash(pen.batch().line(ring), Inks.SNAP, 1);
        } else {
            pen.stroke(pen.batch().line(ring), Inks.SELECTION, 1);
        }
    }

    @Override
    public void end(boolean square) {
        receiver.accept(part.plan().pick(Geometry.bounds(List.of(start, part.pointer())), isCrossing()));
    }

    @Override
    public Text prompt() {
        return PlanTool.TEXTS.text("drag.marquee");
    }
}
