package org.hydraft.ui.network.paint;

import org.hydraft.ui.network.plan.Viewport;
import org.locationtech.jts.geom.Envelope;

/** Lines at round coordinates, with every fifth one stronger. */
final class GridLayer implements Layer {
    private static final int FINE = 0xf3f5f8;
    private static final int STRONG = 0xe4e8ed;
    private static final int STRONG_EVERY = 5;

    @Override
    public void paint(Pen pen, Scene scene) {
        if (!scene.shows(Aid.GRID)) {
            return;
        }
        Viewport view = scene.view();
        Envelope area = view.bounds(0);
        double stepM = scene.gridStepM();
        Batch fine = pen.batch();
        Batch strong = pen.batch();
        for (long i = (long) Math.ceil(area.getMinX() / stepM); i * stepM <= area.getMaxX(); i++) {
            double x = Math.floor(view.xPx(i * stepM));
            (i % STRONG_EVERY == 0 ? strong : fine).polygon(x, 0, x + 1, 0, x + 1, view.heightPx(), x, view.heightPx());
        }
        for (long i = (long) Math.ceil(area.getMinY() / stepM); i * stepM <= area.getMaxY(); i++) {
            double y = Math.floor(view.yPx(i * stepM));
            (i % STRONG_EVERY == 0 ? strong : fine).polygon(0, y, view.widthPx(), y, view.widthPx(), y + 1, 0, y + 1);
        }
        pen.fill(fine, FINE);
        pen.fill(strong, STRONG);
    }
}
