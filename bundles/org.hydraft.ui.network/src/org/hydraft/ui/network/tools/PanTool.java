package org.hydraft.ui.network.tools;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.hydraft.core.text.Text;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.ui.network.canvas.PlanPart;
import org.hydraft.ui.network.paint.Pen;
import org.hydraft.ui.network.paint.Scene;

/** Pans with the left button, for those who have no middle one. */
final class PanTool extends PlanTool {
    private Optional<PlanPoint> held = Optional.empty();

    PanTool(PlanPart part) {
        super(part, SWT.CURSOR_HAND);
    }

    @Override
    void press(boolean again) {
        held = Optional.of(part.pointer());
    }

    @Override
    void move() {
        held.ifPresent(point -> {
            PlanPoint centre = part.view().centre();
            PlanPoint pointer = part.pointer();
            part.setView(part.view()
                    .centredOn(new PlanPoint(
                            centre.xM() + point.xM() - pointer.xM(), centre.yM() + point.yM() - pointer.yM())));
        });
    }

    @Override
    void release() {
        held = Optional.empty();
    }

    @Override
    public void paint(Pen pen, Scene scene) {
        // The plan itself follows the pointer.
    }

    @Override
    public Text prompt() {
        return TEXTS.text("pan.prompt");
    }
}
