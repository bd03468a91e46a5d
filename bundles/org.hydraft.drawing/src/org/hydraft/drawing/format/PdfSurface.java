package org.hydraft.drawing.format;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.util.Matrix;
import org.hydraft.drawing.display.Caption;
import org.hydraft.drawing.display.Circle;
import org.hydraft.drawing.display.Lettering;
import org.hydraft.drawing.display.Pen;
import org.hydraft.drawing.display.Stroke;
import org.hydraft.drawing.display.Surface;
import org.hydraft.drawing.display.Typeface;
import org.hydraft.drawing.display.Xy;

/** Paints on one page of a PDF. */
final class PdfSurface implements Surface {
    /** The reach of a Bézier curve's handles that best gives a quarter circle. */
    private static final float HANDLE = 0.5523f;

    private interface Operators {
        void write() throws IOException;
    }

    private final PDPageContentStream content;
    private final PDType0Font font;
    private Pen current = Pen.THIN.weight(1);

    PdfSurface(PDPageContentStream content, PDType0Font font) throws IOException {
        this.content = content;
        this.font = font;
        content.transform(Matrix.getScaleInstance(PdfWriter.POINTS_PER_MM, PdfWriter.POINTS_PER_MM));
        content.setLineJoinStyle(1);
    }

    @Override
    public void stroke(Stroke stroke) {
        paint(stroke.pen(), () -> {
            List<Xy> points = stroke.points();
            content.moveTo((float) points.get(0).x(), (float) points.get(0).y());
            for (Xy point : points.subList(1, points.size())) {
                content.lineTo((float) point.x(), (float) point.y());
            }
            finish(stroke.kind());
        });
    }

    @Override
    public void circle(Circle circle) {
        float x = (float) circle.centre().x();
        float y = (float) circle.centre().y();
        float r = (float) circle.radius();
        float h = HANDLE * r;
        paint(circle.pen(), () -> {
            content.moveTo(x + r, y);
            content.curveTo(x + r, y + h, x + h, y + r, x, y + r);
            content.curveTo(x - h, y + r, x - r, y + h, x - r, y);
            content.curveTo(x - r, y - h, x - h, y - r, x, y - r);
            content.curveTo(x + h, y - r, x + r, y - h, x + r, y);
            finish(circle.filled() ? Stroke.Kind.FILLED : Stroke.Kind.CLOSED);
        });
    }

    private void finish(Stroke.Kind kind) throws IOException {
        switch (kind) {
            case OPEN -> content.stroke();
            case CLOSED -> content.closeAndStroke();
            case FILLED -> content.fill();
        }
    }

    @Override
    public void caption(Caption caption) {
        Lettering lettering = caption.lettering();
        Xy along = Xy.polar(lettering.widthFactor(), lettering.angleDeg());
        Xy up = Xy.polar(1, lettering.angleDeg() + 90);
        Xy start = caption.start();
        paint(lettering.pen(), () -> {
            content.beginText();
            content.setFont(font, (float) lettering.fontSizeMm());
            content.setTextMatrix(new Matrix(
                    (float) along.x(), (float) along.y(), (float) up.x(), (float) up.y(), (float) start.x(), (float)
                            start.y()));
            content.showText(Typeface.printable(caption.text()));
            content.endText();
        });
    }

    private void paint(Pen pen, Operators operators) {
        try {
            if (pen.rgb() != current.rgb()) {
                float red = (pen.rgb() >> 16 & 0xFF) / 255f;
                float green = (pen.rgb() >> 8 & 0xFF) / 255f;
                float blue = (pen.rgb() & 0xFF) / 255f;
                content.setStrokingColor(red, green, blue);
                content.setNonStrokingColor(red, green, blue);
            }
            if (pen.weightMm() != current.weightMm()) {
                content.setLineWidth((float) pen.weightMm());
            }
            if (pen.type() != current.type()) {
                content.setLineDashPattern(Dashes.of(pen), 0);
            }
            current = pen;
            operators.write();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
