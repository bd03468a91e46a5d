package org.hydraft.ui.network.paint;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.widgets.Display;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.ui.network.plan.Viewport;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.operation.overlayng.RingClipper;

/** Many shapes that are painted in one stroke. A {@link Pen} paints and disposes of it. */
public final class Batch {
    /** Lines are cut this far outside the window: the graphics system overflows on those that run much farther. */
    private static final double MARGIN_PX = 40;

    private static final float LEAST_STEP_PX = 1;

    final Path path = new Path(Display.getCurrent());
    private final Viewport view;
    private float penX = Float.NaN;
    private float penY = Float.NaN;

    Batch(Viewport view) {
        this.view = view;
    }

    /** Points that are less than a pixel from the one before are passed over. */
    public Batch line(List<PlanPoint> points) {
        double x = view.xPx(points.get(0).xM());
        double y = view.yPx(points.get(0).yM());
        for (int i = 1; i < points.size(); i++) {
            double nextX = view.xPx(points.get(i).xM());
            double nextY = view.yPx(points.get(i).yM());
            if (i == points.size() - 1 || Math.abs(nextX - x) + Math.abs(nextY - y) >= LEAST_STEP_PX) {
                segment(x, y, nextX, nextY);
                x = nextX;
                y = nextY;
            }
        }
        return this;
    }

    /** In pixels, cut to the window by Liang and Barsky's method. */
    public Batch segment(double x1, double y1, double x2, double y2) {
        double dx = x2 - x1;
        double dy = y2 - y1;
        double enter = Math.max(0, Math.max(entry(x1, dx, view.widthPx()), entry(y1, dy, view.heightPx())));
        double leave = 1 - Math.max(0, Math.max(entry(x2, -dx, view.widthPx()), entry(y2, -dy, view.heightPx())));
        if (enter <= leave) {
            float startX = (float) (x1 + enter * dx);
            float startY = (float) (y1 + enter * dy);
            if (startX != penX || startY != penY) {
                path.moveTo(startX, startY);
            }
            penX = (float) (x1 + leave * dx);
            penY = (float) (y1 + leave * dy);
            path.lineTo(penX, penY);
        }
        return this;
    }

    /** The share of a step after which a coordinate is in the window; infinite if it never gets there. */
    private static double entry(double start, double step, int sizePx) {
        double gap = Math.max(-MARGIN_PX, Math.min(sizePx + MARGIN_PX, start)) - start;
        if (gap == 0) {
            return 0;
        }
        return gap * step > 0 ? gap / step : Double.POSITIVE_INFINITY;
    }

    public Batch area(List<PlanPoint> ring) {
        Coordinate[] corners = ring.stream()
                .map(point -> new Coordinate(point.xM(), point.yM()))
                .toArray(Coordinate[]::new);
        return polygon(Stream.of(new RingClipper(view.bounds(MARGIN_PX)).clip(corners))
                .flatMapToDouble(corner -> DoubleStream.of(view.xPx(corner.x), view.yPx(corner.y)))
                .toArray());
    }

    /** In pixels: x, y, x, y and so on. */
    public Batch polygon(double... xy) {
        if (xy.length > 0) {
            path.moveTo((float) xy[0], (float) xy[1]);
            for (int i = 2; i < xy.length; i += 2) {
                path.lineTo((float) xy[i], (float) xy[i + 1]);
            }
            path.close();
            penX = Float.NaN;
        }
        return this;
    }

    public Batch disc(PlanPoint centre, double radiusPx) {
        float x = (float) view.xPx(centre.xM());
        float y = (float) view.yPx(centre.yM());
        float radius = (float) radiusPx;
        if (isNearWindow(x, y)) {
            path.moveTo(x + radius, y);
            path.addArc(x - radius, y - radius, 2 * radius, 2 * radius, 0, 360);
            path.close();
            penX = Float.NaN;
        }
        return this;
    }

    /** On whole pixels, which is sharp and many times quicker to fill than a disc. */
    public Batch square(PlanPoint centre, int sidePx) {
        double x = Math.rint(view.xPx(centre.xM()) - sidePx / 2.0);
        double y = Math.rint(view.yPx(centre.yM()) - sidePx / 2.0);
        return isNearWindow(x, y) ? polygon(x, y, x + sidePx, y, x + sidePx, y + sidePx, x, y + sidePx) : this;
    }

    private boolean isNearWindow(double x, double y) {
        return x > -MARGIN_PX && y > -MARGIN_PX && x < view.widthPx() + MARGIN_PX && y < view.heightPx() + MARGIN_PX;
    }
}
