package org.hydraft.ui.network.paint;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.ui.network.plan.Geometry;
import org.hydraft.ui.network.plan.Trace;
import org.hydraft.ui.network.plan.Viewport;
import org.locationtech.jts.geom.Envelope;

/**
 * A straight part of a link on the screen, by its middle: where its arrow and its label go.
 *
 * @param angleRad clockwise from the right, along the link
 */
record Stretch(double xPx, double yPx, double lengthPx, double angleRad) {

    static Optional<Stretch> longestInView(Trace link, Viewport view) {
        Envelope window = view.bounds(0);
        List<PlanPoint> points = link.points();
        return IntStream.range(1, points.size())
                .mapToObj(i -> of(points.get(i - 1), points.get(i), window, view))
                .filter(stretch -> stretch.lengthPx() > 0)
                .max(Comparator.comparingDouble(Stretch::lengthPx));
    }

    private static Stretch of(PlanPoint from, PlanPoint to, Envelope window, Viewport view) {
        double dxM = to.xM() - from.xM();
        double dyM = to.yM() - from.yM();
        double left = (window.getMinX() - from.xM()) / dxM;
        double right = (window.getMaxX() - from.xM()) / dxM;
        double bottom = (window.getMinY() - from.yM()) / dyM;
        double top = (window.getMaxY() - from.yM()) / dyM;
        double enter = Math.max(0, Math.max(Math.min(left, right), Math.min(bottom, top)));
        double leave = Math.min(1, Math.min(Math.max(left, right), Math.max(bottom, top)));
        PlanPoint middle = Geometry.between(from, to, (enter + leave) / 2);
        return new Stretch(
                view.xPx(middle.xM()),
                view.yPx(middle.yM()),
                (leave - enter) * from.distanceM(to) * view.pixelsPerM(),
                Math.atan2(-dyM, dxM));
    }

    /** The angle at which text along it reads from the bottom or from the right. */
    double readingRad() {
        double angle = Math.IEEEremainder(angleRad, Math.PI);
        return angle > Math.toRadians(88) ? angle - Math.PI : angle;
    }
}
