package org.hydraft.ui.network.paint;

import java.util.Optional;
import org.eclipse.draw2d.geometry.Rectangle;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.ui.network.plan.Plan;
import org.hydraft.ui.network.plan.Viewport;
import org.locationtech.jts.geom.Envelope;

/** The whole network in small, in the lower right corner, while a part of it is out of sight. */
public final class Overview implements Layer {
    private static final int WIDTH_PX = 150;
    private static final int HEIGHT_PX = 110;
    private static final int MARGIN_PX = 8;
    private static final int LEAST_FRAME_PX = 4;

    private final Buffer buffer = new Buffer();
    private Optional<Plan> painted = Optional.empty();

    Overview() {}

    static Optional<Rectangle> box(Scene scene) {
        Viewport view = scene.view();
        Envelope network = scene.plan().bounds();
        boolean wanted = scene.shows(Aid.OVERVIEW)
                && network.maxExtent() > 0
                && !view.bounds(0).covers(network)
                && view.heightPx() > 3 * HEIGHT_PX
                && view.widthPx() > 3 * WIDTH_PX;
        return wanted
                ? Optional.of(new Rectangle(
                        view.widthPx() - WIDTH_PX - MARGIN_PX,
                        view.heightPx() - HEIGHT_PX - MARGIN_PX,
                        WIDTH_PX,
                        HEIGHT_PX))
                : Optional.empty();
    }

    private static Viewport small(Scene scene) {
        return scene.view().resized(WIDTH_PX, HEIGHT_PX).fitted(scene.plan().bounds());
    }

    /** The point of the plan that the overview shows at a pixel of the window; empty if it is not there. */
    public static Optional<PlanPoint> pointAt(Scene scene, int xPx, int yPx) {
        return box(scene).filter(box -> box.contains(xPx, yPx)).map(box -> small(scene)
                .pointAt(xPx - box.x, yPx - box.y));
    }

    @Override
    public void paint(Pen pen, Scene scene) {
        box(scene).ifPresent(box -> {
            Viewport small = small(scene);
            if (!painted.equals(Optional.of(scene.plan()))) {
                buffer.paint(small, own -> network(own, scene.plan()));
                painted = Optional.of(scene.plan());
            }
            buffer.show(pen, box.x, box.y, 1);
            Envelope seen = scene.view().bounds(0).intersection(small.bounds(0));
            if (!seen.isNull()) {
                Rectangle frame = new Rectangle(
                        box.x + (int) small.xPx(seen.getMinX()),
                        box.y + (int) small.yPx(seen.getMaxY()),
                        (int) Math.max(LEAST_FRAME_PX, seen.getWidth() * small.pixelsPerM()),
                        (int) Math.max(LEAST_FRAME_PX, seen.getHeight() * small.pixelsPerM()));
                pen.box(frame, Inks.SELECTION, 40);
                pen.frame(frame, Inks.SELECTION);
            }
            pen.frame(box, Inks.FRAME);
        });
    }

    private static void network(Pen pen, Plan plan) {
        Batch lines = pen.batch();
        plan.links().all().forEach(link -> lines.line(link.points()));
        pen.smooth(plan.links().all().size() < 1000);
        pen.stroke(lines, Inks.mix(Inks.PLAIN, Inks.PAPER, 0.4), 1);
    }

    void dispose() {
        buffer.dispose();
    }
}
