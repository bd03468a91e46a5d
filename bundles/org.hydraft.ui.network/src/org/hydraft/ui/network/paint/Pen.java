package org.hydraft.ui.network.paint;

import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.swt.SWT;
import org.hydraft.ui.network.plan.Viewport;

/** Paints shapes that are given in plan coordinates, and texts and boxes that are given in pixels. */
public final class Pen {
    private static final int OPAQUE = 255;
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
        box(box, Inks.PAPER, 235);
        frame(box, frameRgb);
    }

    void frame(Rectangle box, int rgb) {
        graphics.setForegroundColor(Inks.colour(rgb));
        graphics.setLineWidth(1);
        graphics.drawRectangle(box);
    }

    /** A text in a frame, from its upper left corner, but kept in the window. */
    public void note(String text, double xPx, double yPx, int rgb) {
        int width = Lettering.PLAIN.widthPx(text) + 2 * NOTE_PADDING_PX;
        int height = Lettering.PLAIN.heightPx() + NOTE_PADDING_PX;
        int x = (int) Math.max(0, Math.min(xPx, view.widthPx() - width - 1));
        int y = (int) Math.max(0, Math.min(yPx, view.heightPx() - height - 1));
        panel(new Rectangle(x, y, width, height), rgb);
        text(text, x + NOTE_PADDING_PX, y + NOTE_PADDING_PX / 2, Lettering.PLAIN, rgb);
    }
}
