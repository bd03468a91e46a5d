package org.hydraft.ui.sheets.preview;

import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.widgets.Control;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.drawing.display.Box;
import org.hydraft.drawing.display.Drawing;
import org.hydraft.drawing.display.Pen;
import org.hydraft.drawing.display.Stroke;
import org.hydraft.drawing.display.Xy;

/** A drawing as it was last painted. Moving a picture of it is quick, however much the drawing holds. */
final class SheetPicture {
    private static final long QUICK_NS = 35_000_000;

    private final Image image;
    private final PaperView view;
    private final Point size;
    private final boolean quick;

    SheetPicture(Control canvas, Drawing drawing, Box paperMm, PaperView view) {
        long startNs = System.nanoTime();
        this.view = view;
        this.size = canvas.getSize();
        image = new Image(canvas.getDisplay(), Math.max(1, size.x), Math.max(1, size.y));
        GC gc = new GC(image);
        try {
            gc.setBackground(canvas.getBackground());
            gc.fillRectangle(0, 0, size.x, size.y);
            var surface = new SwtSurface(gc, view, SheetFont.onScreen(canvas.getDisplay()));
            surface.stroke(
                    new Stroke(paperMm.corners(), Stroke.Kind.FILLED, Pen.THIN.colour(0xFFFFFF), ElementRef.NONE));
            Box visible = view.visibleMm(size.x, size.y).grown(1);
            drawing.items().stream()
                    .filter(item -> visible.intersects(item.bounds()))
                    .forEach(item -> item.paint(surface));
        } finally {
            gc.dispose();
        }
        quick = System.nanoTime() - startNs < QUICK_NS;
    }

    /** Whether painting it anew for each frame keeps up with the pointer. */
    boolean isQuick() {
        return quick;
    }

    boolean shows(PaperView wanted, Point wantedSize) {
        return view.equals(wanted) && size.equals(wantedSize);
    }

    void paint(GC gc, PaperView wanted) {
        Xy corner = wanted.toPx(view.toMm(Xy.ORIGIN));
        float scale = (float) (wanted.pxPerMm() / view.pxPerMm());
        var transform =
                new Transform(gc.getDevice(), scale, 0, 0, scale, Math.round(corner.x()), Math.round(corner.y()));
        gc.setTransform(transform);
        gc.drawImage(image, 0, 0);
        gc.setTransform(null);
        transform.dispose();
    }

    void dispose() {
        image.dispose();
    }
}
