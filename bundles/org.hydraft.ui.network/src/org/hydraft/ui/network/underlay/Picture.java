package org.hydraft.ui.network.underlay;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;

/** A picture with smaller copies of itself, so that a large scan is as quick to paint from afar as from near. */
public final class Picture {
    private static final int LEAST_SIDE_PX = 64;

    private final List<Image> halvings = new ArrayList<>();

    Picture(ImageData data) {
        halvings.add(new Image(Display.getCurrent(), data));
    }

    public Rectangle size() {
        return halvings.get(0).getBounds();
    }

    /** The smallest copy that is still sharp when a pixel of the picture takes so many of the screen. */
    public Image at(double zoom) {
        int level = 0;
        for (double left = zoom; left < 0.5 && isLarge(halvings.get(level)); left *= 2) {
            if (++level == halvings.size()) {
                halvings.add(half(halvings.get(level - 1)));
            }
        }
        return halvings.get(level);
    }

    private static boolean isLarge(Image image) {
        return Math.min(image.getBounds().width, image.getBounds().height) > LEAST_SIDE_PX;
    }

    private static Image half(Image whole) {
        Rectangle size = whole.getBounds();
        Image half = new Image(Display.getCurrent(), size.width / 2, size.height / 2);
        GC gc = new GC(half);
        gc.setInterpolation(SWT.LOW);
        gc.drawImage(whole, 0, 0, size.width, size.height, 0, 0, size.width / 2, size.height / 2);
        gc.dispose();
        return half;
    }

    void dispose() {
        halvings.forEach(Image::dispose);
    }
}
