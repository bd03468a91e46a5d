package org.hydraft.ui.network.tools;

import java.util.List;
import org.hydraft.core.text.Text;
import org.hydraft.model.project.Node;
import org.hydraft.ui.network.canvas.PlanPart;
import org.hydraft.ui.network.paint.Inks;
import org.hydraft.ui.network.paint.Pen;
import org.hydraft.ui.network.paint.Scene;
import org.hydraft.ui.network.plan.Marker;
import org.hydraft.ui.network.plan.Snap;

/** Carries a symbol to another node. Dropped anywhere else, it stays where it was. */
record MarkerDrag(PlanPart part, Marker marker) implements Drag {

    private Snap snap() {
        return part.snapper(Node.class::isInstance).snap(part.pointer());
    }

    @Override
    public void paint(Pen pen, Scene scene, boolean square) {
        Snap snap = snap();
        pen.dash(pen.batch().line(List.of(marker.centre(scene.view()), snap.point())), Inks.SELECTION, 1);
        snap.element().ifPresent(node -> {
            SnapMark.paint(pen, scene, snap);
            SnapMark.say(
                    pen,
                    scene,
                    part.pointer(),
                    PlanTool.TEXTS.text("at", part.field().nameOf(node)),
                    Inks.SELECTION);
        });
    }

    @Override
    public void end(boolean square) {
        snap().element()
                .ifPresent(
                        node -> part.edit(PlanTool.TEXTS.text("move"), edits -> edits.moveMarker(marker, (Node) node)));
    }

    @Override
    public Text prompt() {
        return PlanTool.TEXTS.text("drag.marker");
    }
}
