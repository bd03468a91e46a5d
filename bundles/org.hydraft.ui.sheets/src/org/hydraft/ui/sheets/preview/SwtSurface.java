package org.hydraft.ui.sheets.preview;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Path;
import org.hydraft.drawing.display.Caption;
import org.hydraft.drawing.display.Circle;
import org.hydraft.drawing.display.Item;
import org.hydraft.drawing.display.Lettering;
import org.hydraft.drawing.display.Pen;
import org.hydraft.drawing.display.Stroke;
import org.hydraft.drawing.display.Surface;
import org.hydraft.drawing.display.Typeface;
import org.hydraft.drawing.display.Xy;

/** Paints a display list through SWT. It sets no transform, which GTK's printers apply wrongly. */
final class SwtSurface implements Surface {
    private static final float THINNEST_PX = 0.6f;
    /** Smaller lettering cannot be read, and is shown as a pale bar, which is much quicker. */
    private static final double SMALLEST_TEXT_PX = 1.2;

    private final GC gc;
    private final PaperView view;
    private final SheetFont font;

    SwtSurface(GC gc, PaperView view, SheetFont font) {
        this.gc = gc;
        this.view = view;
        gc.setAntialias(SWT.ON);
        gc.setFillRule(SWT.FILL_WINDING);
        this.font = font;
    }

    @Override
    public void stroke(Stroke stroke) {
        Path path = new Path(gc.getDevice());
        Xy first = view.toPx(stroke.points().get(0));
        path.moveTo((float) first.x(), (float) first.y());
        stroke.points().stream().skip(1).map(view::toPx).forEach(px -> path.lineTo((float) px.x(), (float) px.y()));
        if (stroke.kind() != Stroke.Kind.OPEN) {
            path.close();
        }
        paint(path, stroke.pen(), stroke.kind() == Stroke.Kind.FILLED);
    }

    @Override
    public void circle(Circle circle) {
        Xy centre = view.toPx(circle.centre());
        float radius = (float) (circle.radius() * view.pxPerMm());
        Path path = new Path(gc.getDevice());
        path.addArc((float) centre.x() - radius, (float) centre.y() - radius, 2 * radius, 2 * radius, 0, 360);
        paint(path, circle.pen(), circle.filled());
    }

    private void paint(Path path, Pen pen, boolean filled) {
        if (filled) {
            gc.setBackground(colourOf(pen));
            gc.fillPath(path);
        } else {
            gc.setForeground(colourOf(pen));
            gc.setLineAttributes(lineOf(pen));
            gc.drawPath(path);
        }
        path.dispose();
    }

    private LineAttributes lineOf(Pen pen) {
        var line = new LineAttributes(
                Math.max(THINNEST_PX, (float) (pen.weightMm() * view.pxPerMm())), SWT.CAP_FLAT, SWT.JOIN_ROUND);
        List<Double> dashesMm = pen.type().dashesMm();
        if (!dashesMm.isEmpty()) {
            line.style = SWT.LINE_CUSTOM;
            line.dash = new float[dashesMm.size()];
            for (int i = 0; i < dashesMm.size(); i++) {
                line.dash[i] = (float) Math.max(1, dashesMm.get(i) * view.pxPerMm());
            }
        }
        return line;
    }

    private static Color colourOf(Pen pen) {
        return new Color(pen.rgb() >> 16 & 0xFF, pen.rgb() >> 8 & 0xFF, pen.rgb() & 0xFF);
    }

    @Override
    public void caption(Caption caption) {
        Lettering lettering = caption.lettering();
        if (lettering.heightMm() * view.pxPerMm() < SMALLEST_TEXT_PX) {
            gc.setAlpha(70);
            stroke(new Stroke(caption.corners(), Stroke.Kind.FILLED, caption.pen(), caption.element()));
            gc.setAlpha(255);
            return;
        }
        Path letters = new Path(gc.getDevice());
        Xy unit = Xy.polar(1, lettering.angleDeg());
        Xy along = new Xy(unit.x(), -unit.y());
        double sizePx = lettering.fontSizeMm() * view.pxPerMm();
        Xy emAlong = along.times(sizePx * lettering.widthFactor());
        Xy emDown = new Xy(unit.y(), unit.x()).times(sizePx);
        Xy start = view.toPx(caption.start());
        for (char letter : Typeface.printable(caption.text()).toCharArray()) {
            font.addOutline(letters, letter, start, emAlong, emDown);
            start = start.plus(along.times(lettering.widthMm(String.valueOf(letter)) * view.pxPerMm()));
        }
        paint(letters, caption.pen(), true);
    }

    /** A translucent band over an item, as a marker pen leaves it. */
    void mark(Item item, int rgb) {
        Pen marker = Pen.THIN.colour(rgb).weight(item.pen().weightMm() + 5 / view.pxPerMm());
        gc.setAlpha(90);
        if (item instanceof Stroke line) {
            stroke(new Stroke(line.outline(), Stroke.Kind.OPEN, marker, line.element()));
        } else if (item instanceof Circle ring) {
            circle(new Circle(ring.centre(), ring.radius(), false, marker, ring.element()));
        } else if (item instanceof Caption text) {
            stroke(new Stroke(text.corners(), Stroke.Kind.FILLED, marker, text.element()));
        }
        gc.setAlpha(255);
    }
}
