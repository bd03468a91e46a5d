package org.hydraft.ui.network.plan;

import java.util.List;
import org.hydraft.model.geometry.PlanPoint;
import org.locationtech.jts.geom.Envelope;

/**
 * The part of the plan that a window shows. The plan is in metres with y up, the window in pixels with y down.
 * Coordinates are taken from the centre before they are scaled, so survey magnitudes lose no precision.
 */
public record Viewport(PlanPoint centre, double pixelsPerM, int widthPx, int heightPx) {
    private static final double LEAST_PIXELS_PER_M = 1e-5;
    private static final double MOST_PIXELS_PER_M = 2000;
    private static final double FIT_SHARE = 0.84;
    /** What is shown round something that has no size, such as one node. */
    private static final double POINT_SPAN_M = 200;

    public Viewport {
        pixelsPerM = Math.max(LEAST_PIXELS_PER_M, Math.min(MOST_PIXELS_PER_M, pixelsPerM));
    }

    public double xPx(double xM) {
        return widthPx / 2.0 + (xM - centre.xM()) * pixelsPerM;
    }

    public double yPx(double yM) {
        return heightPx / 2.0 - (yM - centre.yM()) * pixelsPerM;
    }

    public PlanPoint pointAt(double xPx, double yPx) {
        return new PlanPoint(centre.xM() + metres(xPx - widthPx / 2.0), centre.yM() - metres(yPx - heightPx / 2.0));
    }

    public double metres(double pixels) {
        return pixels / pixelsPerM;
    }

    /** What is in view, and a margin round it. */
    public Envelope bounds(double marginPx) {
        return Geometry.bounds(
                List.of(pointAt(-marginPx, -marginPx), pointAt(widthPx + marginPx, heightPx + marginPx)));
    }

    /** The point under that pixel stays under it. */
    public Viewport zoomedAt(double xPx, double yPx, double factor) {
        PlanPoint held = pointAt(xPx, yPx);
        Viewport zoomed = new Viewport(centre, pixelsPerM * factor, widthPx, heightPx);
        return zoomed.panned(xPx - zoomed.xPx(held.xM()), yPx - zoomed.yPx(held.yM()));
    }

    /** The plan moves by so many pixels. */
    public Viewport panned(double dxPx, double dyPx) {
        return centredOn(new PlanPoint(centre.xM() - metres(dxPx), centre.yM() + metres(dyPx)));
    }

    public Viewport centredOn(PlanPoint point) {
        return new Viewport(point, pixelsPerM, widthPx, heightPx);
    }

    public Viewport resized(int newWidthPx, int newHeightPx) {
        return new Viewport(centre, pixelsPerM, newWidthPx, newHeightPx);
    }

    /** Shows all of an area. An empty one changes nothing. */
    public Viewport fitted(Envelope area) {
        if (area.isNull()) {
            return this;
        }
        double scale = area.maxExtent() == 0
                ? Math.min(widthPx, heightPx) / POINT_SPAN_M
                : FIT_SHARE
                        / Math.max(area.getWidth() / Math.max(1, widthPx), area.getHeight() / Math.max(1, heightPx));
        return new Viewport(Geometry.centre(area), scale, widthPx, heightPx);
    }

    /** The least round distance that takes at least so many pixels: the step of a grid, or a scale bar. */
    public double roundStepM(double leastPx) {
        return Geometry.roundStep(metres(leastPx));
    }
}
