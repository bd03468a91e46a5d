package org.hydraft.ui.sheets.preview;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Display;
import org.hydraft.drawing.display.Drawing;
import org.hydraft.drawing.display.Xy;

/** Paints a display list into an image, for an editor that has figures of its own over it. */
public final class SheetImage {
    private SheetImage() {}

    /**
     * On white. The caller disposes of it.
     *
     * @param originPx where the origin of the drawing lies in the image
     */
    public static Image of(Drawing drawing, int widthPx, int heightPx, double pxPerMm, Xy originPx) {
        Display display = Display.getCurrent();
        Image image = new Image(display, Math.max(1, widthPx), Math.max(1, heightPx));
        GC gc = new GC(image);
        try {
            gc.setBackground(display.getSystemColor(SWT.COLOR_WHITE));
            gc.fillRectangle(0, 0, widthPx, heightPx);
            drawing.paint(new SwtSurface(gc, new PaperView(pxPerMm, originPx), SheetFont.onScreen(display)));
        } finally {
            gc.dispose();
        }
        return image;
    }
}
