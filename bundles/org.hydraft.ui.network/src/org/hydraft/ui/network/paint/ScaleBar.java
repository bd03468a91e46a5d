package org.hydraft.ui.network.paint;

import org.eclipse.draw2d.geometry.Rectangle;
import org.hydraft.core.text.Text;
import org.hydraft.core.text.Unit;
import org.hydraft.ui.network.plan.Viewport;
import org.hydraft.ui.session.Words;

/** A bar of a round length, in the lower left corner. */
final class ScaleBar implements Layer {
    private static final int LEAST_PX = 60;
    private static final int MARGIN_PX = 12;
    private static final int THICKNESS_PX = 5;
    private static final double M_PER_KM = 1000;

    @Override
    public void paint(Pen pen, Scene scene) {
        Viewport view = scene.view();
        double lengthM = view.roundStepM(LEAST_PX);
        int widthPx = (int) Math.round(lengthM * view.pixelsPerM());
        Rectangle bar = new Rectangle(MARGIN_PX, view.heightPx() - MARGIN_PX - THICKNESS_PX, widthPx, THICKNESS_PX);
        pen.panel(bar, Inks.PLAIN);
        pen.box(new Rectangle(bar.x, bar.y, widthPx / 2, THICKNESS_PX), Inks.PLAIN, 255);
        Text length = lengthM >= M_PER_KM
                ? Unit.KM.withDecimals(-1).quantity(lengthM / M_PER_KM)
                : Unit.M.withDecimals(-1).quantity(lengthM);
        pen.label(
                Words.of(length),
                bar.right() + 6,
                bar.y + 2 - Lettering.PLAIN.heightPx() / 2,
                Lettering.PLAIN,
                Inks.PLAIN);
    }
}
