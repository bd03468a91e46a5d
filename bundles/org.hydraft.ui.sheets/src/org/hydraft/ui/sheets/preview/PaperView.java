package org.hydraft.ui.sheets.preview;

import java.util.List;
import org.hydraft.drawing.display.Box;
import org.hydraft.drawing.display.Xy;

/**
 * How paper lies on a device, whose y runs down.
 *
 * @param originPx where the lower left corner of the paper is
 */
record PaperView(double pxPerMm, Xy originPx) {
    private static final double LEAST_PX_PER_MM = 0.05;
    private static final double MOST_PX_PER_MM = 80;

    /** Shows that part of the paper in the middle of an area. */
    static PaperView fitting(Box partMm, double widthPx, double heightPx, double marginPx) {
        double scale = Math.min((widthPx - 2 * marginPx) / partMm.width(), (heightPx - 2 * marginPx) / partMm.height());
        return new PaperView(limited(scale), Xy.ORIGIN).placing(partMm.centre(), new Xy(widthPx / 2, heightPx / 2));
    }

    private static double limited(double pxPerMm) {
        return pxPerMm > LEAST_PX_PER_MM ? Math.min(pxPerMm, MOST_PX_PER_MM) : LEAST_PX_PER_MM;
    }

    Xy toPx(Xy mm) {
        return originPx.plus(mm.x() * pxPerMm, -mm.y() * pxPerMm);
    }

    Xy toMm(Xy px) {
        return new Xy((px.x() - originPx.x()) / pxPerMm, (originPx.y() - px.y()) / pxPerMm);
    }

    /** Moved so that a point of the paper is at that pixel. */
    PaperView placing(Xy mm, Xy px) {
        return new PaperView(pxPerMm, originPx.plus(px.minus(toPx(mm))));
    }

    PaperView zoomed(double factor, Xy aboutPx) {
        return new PaperView(limited(pxPerMm * factor), originPx).placing(toMm(aboutPx), aboutPx);
    }

    Box visibleMm(double widthPx, double heightPx) {
        return Box.around(List.of(toMm(Xy.ORIGIN), toMm(new Xy(widthPx, heightPx))));
    }
}
