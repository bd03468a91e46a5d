package org.hydraft.wells.ui;

import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.graphics.Image;
import org.hydraft.drawing.display.Box;
import org.hydraft.drawing.display.Drawing;
import org.hydraft.drawing.display.Xy;
import org.hydraft.ui.session.Words;
import org.hydraft.ui.sheets.preview.SheetImage;

/** The drawing of a well, with a child over each thing that can be picked. It fits the window until it is zoomed. */
@NonNullByDefault({})
final class WellFigure extends Figure {
    private static final double MARGIN_MM = 4;
    private static final double MOST_PX_PER_MM = 40;
    private static final double LEAST_PX_PER_MM = 0.5;

    private final Map<IFigure, Box> places = new WeakHashMap<>();
    private Drawing drawing = new Drawing(Words.language());
    private Optional<Image> image = Optional.empty();
    private boolean fitted = true;
    private double pxPerMm = 1;
    private Xy originPx = Xy.ORIGIN;

    Drawing drawing() {
        return drawing;
    }

    void show(Drawing shown) {
        drawing = shown;
        changed();
    }

    void place(IFigure child, Box mm) {
        places.put(child, mm);
        revalidate();
    }

    void fit() {
        fitted = true;
        changed();
    }

    void zoom(double factor, Xy aboutPx) {
        double allowed = Math.max(LEAST_PX_PER_MM, Math.min(MOST_PX_PER_MM, pxPerMm * factor)) / pxPerMm;
        pxPerMm *= allowed;
        pan(aboutPx.minus(originPx).times(1 - allowed));
    }

    void pan(Xy byPx) {
        fitted = false;
        originPx = originPx.plus(byPx);
        changed();
    }

    private void changed() {
        release();
        revalidate();
        repaint();
    }

    void release() {
        image.ifPresent(Image::dispose);
        image = Optional.empty();
    }

    @Override
    protected void layout() {
        release();
        if (fitted) {
            Box whole = drawing.bounds().grown(MARGIN_MM);
            pxPerMm = Math.max(0.01, Math.min(getBounds().width / whole.width(), getBounds().height / whole.height()));
            originPx = new Xy(
                    getBounds().width / 2.0 - whole.centre().x() * pxPerMm,
                    getBounds().height / 2.0 + whole.centre().y() * pxPerMm);
        }
        places.forEach((child, mm) -> child.setBounds(new Rectangle(
                (int) (originPx.x() + mm.left() * pxPerMm),
                (int) (originPx.y() - mm.top() * pxPerMm),
                (int) Math.ceil(mm.width() * pxPerMm) + 1,
                (int) Math.ceil(mm.height() * pxPerMm) + 1)));
    }

    @Override
    protected void paintFigure(Graphics graphics) {
        image = image.or(
                () -> Optional.of(SheetImage.of(drawing, getBounds().width, getBounds().height, pxPerMm, originPx)));
        graphics.drawImage(image.orElseThrow(), 0, 0);
    }
}
