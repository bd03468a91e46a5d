package org.hydraft.ui.network.tools;

import java.util.List;
import org.hydraft.core.text.Text;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.ui.network.paint.Batch;
import org.hydraft.ui.network.paint.Inks;
import org.hydraft.ui.network.paint.Pen;
import org.hydraft.ui.network.paint.Scene;
import org.hydraft.ui.network.plan.Geometry;
import org.hydraft.ui.network.plan.Snap;
import org.hydraft.ui.session.Words;

/** The sign at a snapped point, in the shapes that CAD programs have taught: a square, an hourglass, a cross. */
final class SnapMark {
    private static final int HALF_PX = 8;

    private SnapMark() {}

    static void paint(Pen pen, Scene scene, Snap snap) {
        double x = scene.view().xPx(snap.point().xM());
        double y = scene.view().yPx(snap.point().yM());
        double left = x - HALF_PX;
        double right = x + HALF_PX;
        double top = y - HALF_PX;
        double bottom = y + HALF_PX;
        Batch mark = pen.batch();
        pen.stroke(
                switch (snap.kind()) {
                    case NODE -> mark.disc(snap.point(), HALF_PX + 1);
                    case VERTEX -> mark.square(snap.point(), 2 * HALF_PX - 2);
                    case LINK, LINE -> mark.polygon(left, top, right, top, left, bottom, right, bottom);
                    case CROSSING -> mark.segment(left, top, right, bottom).segment(left, bottom, right, top);
                    case GRID -> mark.segment(left, y, right, y).segment(x, top, x, bottom);
                    case FREE -> mark;
                },
                Inks.SNAP,
                2);
    }

    /** A note beside the pointer. */
    static void say(Pen pen, Scene scene, PlanPoint pointer, Text text, int rgb) {
        pen.note(
                List.of(Words.of(text)),
                scene.view().xPx(pointer.xM()) + 2 * HALF_PX,
                scene.view().yPx(pointer.yM()) + 2 * HALF_PX,
                rgb);
    }

    /** The length of a step, and its angle anticlockwise from east. */
    static Text step(PlanPoint from, PlanPoint to) {
        double angleDeg = Math.toDegrees(Geometry.angleRad(from, to));
        return PlanTool.TEXTS.text("step", from.distanceM(to), (angleDeg + 360) % 360);
    }
}
