package org.hydraft.ui.network.paint;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.draw2d.SWTGraphics;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Display;
import org.hydraft.ui.network.plan.Viewport;

/** A picture off the screen, which is painted seldom and shown often. */
final class Buffer {
    private Optional<Image> image = Optional.empty();

    void paint(Viewport view, Consumer<Pen> painting) {
        int width = Math.max(1, view.widthPx());
        int height = Math.max(1, view.heightPx());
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
            painting.accept(pen);
        } finally {
            graphics.dispose();
            gc.dispose();
        }
    }

    Optional<Image> image() {
        return image;
    }

    void dispose() {
        image.ifPresent(Image::dispose);
        image = Optional.empty();
    }
}
