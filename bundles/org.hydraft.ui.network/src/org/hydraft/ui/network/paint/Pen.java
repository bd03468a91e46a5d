package org.hydraft.ui.network.paint;

import java.util.List;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.swt.SWT;
import org.hydraft.ui.network.plan.Viewport;

/** Paints shapes that are given in plan coordinates, and texts and boxes that are given in pixels. */
public final class Pen {
    private static final int OPAQUE = 255;
    private static final int LABEL_ALPHA = 200;
    private static final int NOTE_PADDING_PX = 4;

    private final Graphics graphics;
    private final Viewport view;

    Pen(Graphics graphics, Viewport view) {
        this.graphics = graphics;
        this.view = view;
        graphics.setAntialias(SWT.ON);
        graphics.setFillRule(SWT.FILL_WINDING);
    }

    public Batch batch() {
        return new Batch(view);
    }

    Graphics graphics() {
        return graphics;
    }

    /** Smooth edges take several times as long, and are lost in a crowd of lines. */
    void smooth(boolean smooth) {
        graphics.setAntialias(smooth ? SWT.ON : SWT.OFF);
    }

    public void stroke(Batch batch, int rgb, int widthPx) {
        graphics.setForegroundColor(Inks.colour(rgb));
        graphics.setLineWidth(widthPx);
        graphics.drawPath(batch.path);
        batch.path.dispose();
    }

    public void dash(Batch batch, int rgb, int widthPx) {
        graphics.setLineStyle(SWT.LINE_DASH);
        stroke(batch, rgb, widthPx);
        graphics.setLineStyle(SWT.LINE_SOLID);
    }

    public void fill(Batch batch, int rgb) {
        tint(batch, rgb, OPAQUE);
    }

    /** @param alpha from 0 for clear to 255 */
    public void tint(Batch batch, int rgb, int alpha) {
        graphics.setBackgroundColor(Inks.colour(rgb));
        graphics.setAlpha(alpha);
        graphics.fillPath(batch.path);
        graphics.setAlpha(OPAQUE);
        batch.path.dispose();
    }

    public void fillAndStroke(Batch batch, int fillRgb, int strokeRgb, int widthPx) {
        graphics.setBackgroundColor(Inks.colour(fillRgb));
        graphics.fillPath(batch.path);
        stroke(batch, strokeRgb, widthPx);
    }

    /** From its upper left corner. */
    void text(String text, int xPx, int yPx, Lettering lettering, int rgb) {
        graphics.setFont(lettering.font());
        graphics.setForegroundColor(Inks.colour(rgb));
        graphics.drawString(text, xPx, yPx);
    }

    /** Paints with the origin at a pixel, and turned clockwise about it. */
    void turned(double xPx, double yPx, double angleDeg, Runnable painting) {
        graphics.pushState();
        graphics.translate((float) xPx, (float) yPx);
        graphics.rotate((float) angleDeg);
        painting.run();
        graphics.popState();
    }

    void box(Rectangle box, int rgb, int alpha) {
        graphics.setBackgroundColor(Inks.colour(rgb));
        graphics.setAlpha(alpha);
        graphics.fillRectangle(box);
        graphics.setAlpha(OPAQUE);
    }

    void panel(Rectangle box, int frameRgb) {
        box(box, Inks.PAPER, OPAQUE);
        frame(box, frameRgb);
    }

    void frame(Rectangle box, int rgb) {
        graphics.setForegroundColor(Inks.colour(rgb));
        graphics.setLineWidth(1);
        graphics.drawRectangle(box);
    }

    /** A text on a patch of paper, which keeps it legible over an underlay. */
    void label(String text, int xPx, int yPx, Lettering lettering, int rgb) {
        box(
                new Rectangle(xPx - 1, yPx + 2, lettering.widthPx(text) + 2, lettering.heightPx() - 3),
                Inks.PAPER,
                LABEL_ALPHA);
        text(text, xPx, yPx, lettering, rgb);
    }

    /** Lines of text in a frame, from its upper left corner, but kept in the window. Returns its height in pixels. */
    public int note(List<String> lines, double xPx, double yPx, int rgb) {
        int pitch = Lettering.PLAIN.heightPx();
        int width = lines.stream().mapToInt(Lettering.PLAIN::widthPx).max().orElse(0) + 2 * NOTE_PADDING_PX;
        int height = lines.size() * pitch + NOTE_PADDING_PX;
        int x = (int) Math.max(0, Math.min(xPx, view.widthPx() - width - 1));
        int y = (int) Math.max(0, Math.min(yPx, view.heightPx() - height - 1));
        panel(new Rectangle(x, y, width, height), rgb);
        for (int i = 0; i < lines.size(); i++) {
            text(lines.get(i), x + NOTE_PADDING_PX, y + NOTE_PADDING_PX / 2 + i * pitch, Lettering.PLAIN, rgb);
        }
        return height;
    }
}
