package org.hydraft.ui.network.paint;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.draw2d.SWTGraphics;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Display;
import org.hydraft.ui.network.plan.Viewport;

/** A picture off the screen, which is painted seldom and shown often. */
final class Buffer {
    private Optional<Image> image = Optional.empty();
    private final int density = screenDensity();

    /** On GTK an image has one dot to a pixel even where the screen has more; the other systems see to that. */
    private static int screenDensity() {
        return SWT.getPlatform().equals("gtk")
                ? Math.max(1, Display.getCurrent().getPrimaryMonitor().getZoom() / 100)
                : 1;
    }

    void paint(Viewport view, Consumer<Pen> painting) {
        int width = Math.max(1, view.widthPx()) * density;
        int height = Math.max(1, view.heightPx()) * density;
        if (image.filter(old -> old.getBounds().width == width && old.getBounds().height == height)
                .isEmpty()) {
            dispose();
            image = Optional.of(new Image(Display.getCurrent(), width, height));
        }
        GC gc = new GC(image.orElseThrow());
        SWTGraphics graphics = new SWTGraphics(gc);
        try {
            Pen pen = new Pen(graphics, view);
            pen.box(new Rectangle(0, 0, width, height), Inks.PAPER, 255);
            graphics.scale(density);
            painting.accept(pen);
        } finally {
            graphics.dispose();
            gc.dispose();
        }
    }

    /** From its upper left corner. */
    void show(Pen pen, double xPx, double yPx, double zoom) {
        image.ifPresent(painted -> pen.turned(xPx, yPx, 0, () -> {
            pen.graphics().scale(zoom / density);
            pen.graphics().setInterpolation(SWT.NONE);
            pen.graphics().drawImage(painted, 0, 0);
        }));
    }

    void dispose() {
        image.ifPresent(Image::dispose);
        image = Optional.empty();
    }
}
