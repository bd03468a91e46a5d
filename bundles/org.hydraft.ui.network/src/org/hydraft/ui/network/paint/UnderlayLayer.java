package org.hydraft.ui.network.paint;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.draw2d.Graphics;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Rectangle;
import org.hydraft.basemap.BaseMap;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.ui.network.plan.Viewport;
import org.hydraft.ui.network.underlay.Backdrop;
import org.hydraft.ui.network.underlay.Linework;
import org.hydraft.ui.network.underlay.Picture;
import org.hydraft.ui.network.underlay.Placement;
import org.locationtech.jts.geom.Envelope;

/** Pictures, drawings and contours, paled so that the network stands out. */
final class UnderlayLayer implements Layer {
    private static final double PALENESS = 0.58;
    /** A crowd of lines is paled further, or it would drown the network. */
    private static final double CROWD_PALENESS = 0.7;

    private static final double CROWD_STROKES = 30_000;
    private static final int PICTURE_ALPHA = 150;
    private static final double LEAST_STROKE_PX = 2.5;
    private static final int MOST_SMOOTH_STROKES = 1500;
    private static final double LEAST_CAPITAL_PX = 5;
    private static final double MOST_CAPITAL_PX = 400;
    private static final int MOST_CAPTIONS = 400;
    /** The height of a capital, and the depth of the baseline, as shares of the height of a line of text. */
    private static final double CAPITAL_SHARE = 0.6;

    private static final double BASELINE_SHARE = 0.8;

    @Override
    public void paint(Pen pen, Scene scene) {
        for (Backdrop backdrop : scene.backdrops().visible()) {
            backdrop.picture()
                    .filter(any -> isSeen(backdrop.bounds(), scene.view()))
                    .ifPresent(picture -> paint(pen, scene.view(), picture, Placement.of(backdrop.row())));
            paint(pen, scene.view(), backdrop.linework());
        }
        if (scene.shows(Aid.CONTOURS)) {
            paint(pen, scene.view(), scene.backdrops().contours());
        }
    }

    private static boolean isSeen(Envelope bounds, Viewport view) {
        return bounds.intersects(view.bounds(0)) && bounds.maxExtent() >= view.metres(LEAST_STROKE_PX);
    }

    private static void paint(Pen pen, Viewport view, Picture picture, Placement placement) {
        Rectangle size = picture.size();
        double zoom = placement.scale() * view.pixelsPerM();
        Image image = picture.at(zoom);
        PlanPoint upperLeft = placement.place(0, size.height);
        pen.turned(view.xPx(upperLeft.xM()), view.yPx(upperLeft.yM()), -placement.rotationDeg(), () -> {
            Graphics graphics = pen.graphics();
            graphics.scale((float) (zoom * size.width / image.getBounds().width), (float)
                    (zoom * size.height / image.getBounds().height));
            graphics.setInterpolation(SWT.LOW);
            graphics.setAlpha(PICTURE_ALPHA);
            graphics.drawImage(image, 0, 0);
        });
    }

    private static void paint(Pen pen, Viewport view, Linework linework) {
        Envelope area = view.bounds(0);
        Map<Integer, Batch> byColour = new LinkedHashMap<>();
        List<Linework.Stroke> strokes = linework.strokes().within(area);
        for (Linework.Stroke stroke : strokes) {
            if (stroke.bounds().maxExtent() >= view.metres(LEAST_STROKE_PX)) {
                byColour.computeIfAbsent(stroke.rgb(), rgb -> pen.batch()).line(stroke.points());
            }
        }
        pen.smooth(strokes.size() <= MOST_SMOOTH_STROKES);
        double crowding = CROWD_PALENESS * Math.min(1, strokes.size() / CROWD_STROKES);
        byColour.forEach((rgb, batch) -> pen.stroke(batch, Inks.mix(pale(rgb), Inks.PAPER, crowding), 1));
        pen.smooth(true);
        linework.captions().within(area).stream()
                .filter(caption -> caption.heightM() >= view.metres(LEAST_CAPITAL_PX)
                        && caption.heightM() <= view.metres(MOST_CAPITAL_PX))
                .limit(MOST_CAPTIONS)
                .forEach(caption -> paint(pen, view, caption));
    }

    private static void paint(Pen pen, Viewport view, BaseMap.Caption caption) {
        int linePx = Lettering.PLAIN.heightPx();
        pen.turned(view.xPx(caption.at().xM()), view.yPx(caption.at().yM()), -caption.rotationDeg(), () -> {
            pen.graphics().scale(caption.heightM() * view.pixelsPerM() / (CAPITAL_SHARE * linePx));
            int x = (int) (-caption.alongShare() * Lettering.PLAIN.widthPx(caption.text()));
            int y = (int) Math.round((caption.upShare() * CAPITAL_SHARE - BASELINE_SHARE) * linePx);
            pen.text(caption.text(), x, y, Lettering.PLAIN, pale(caption.rgb()));
        });
    }

    /** Drawings are made on black, so white and yellow are darkened before all is paled. */
    private static int pale(int rgb) {
        double brightness = (0.3 * (rgb >> 16 & 0xff) + 0.59 * (rgb >> 8 & 0xff) + 0.11 * (rgb & 0xff)) / 255;
        return Inks.mix(Inks.mix(rgb, 0, Math.max(0, 1.4 * (brightness - 0.45))), Inks.PAPER, PALENESS);
    }
}
