package org.hydraft.drawing.format;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.hydraft.drawing.display.Box;
import org.hydraft.drawing.display.Caption;
import org.hydraft.drawing.display.Circle;
import org.hydraft.drawing.display.Drawing;
import org.hydraft.drawing.display.Lettering;
import org.hydraft.drawing.display.Pen;
import org.hydraft.drawing.display.Stroke;
import org.hydraft.drawing.display.Surface;
import org.hydraft.drawing.display.Typeface;

/** A drawing as a picture on white. Letters are drawn from their outlines, so it needs no display and no system font. */
public final class PngWriter implements Surface {
    private static final double MOST_PIXELS = 24e6;

    private final Graphics2D graphics;
    private final TrueTypeFont font;
    private final Map<Integer, Path2D> outlines = new HashMap<>();

    private PngWriter(Graphics2D graphics, TrueTypeFont font) {
        this.graphics = graphics;
        this.font = font;
    }

    /** That part of the drawing. A picture that would exceed 24 million pixels gets fewer to the inch. */
    public static byte[] write(Drawing drawing, Box part, double dotsPerInch) {
        double perMm = Math.min(dotsPerInch / 25.4, Math.sqrt(MOST_PIXELS / (part.width() * part.height())));
        BufferedImage image = new BufferedImage(
                (int) Math.max(1, Math.round(part.width() * perMm)),
                (int) Math.max(1, Math.round(part.height() * perMm)),
                BufferedImage.TYPE_3BYTE_BGR);
        Graphics2D graphics = image.createGraphics();
        graphics.setColor(Color.WHITE);
        graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.scale(perMm, -perMm);
        graphics.translate(-part.left(), -part.top());
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(Typeface.file()));
                ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            drawing.paint(new PngWriter(graphics, font));
            ImageIO.write(image, "png", out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            graphics.dispose();
        }
        return bytes.toByteArray();
    }

    @Override
    public void stroke(Stroke stroke) {
        Path2D path = new Path2D.Double();
        path.moveTo(stroke.points().get(0).x(), stroke.points().get(0).y());
        stroke.points().stream().skip(1).forEach(point -> path.lineTo(point.x(), point.y()));
        if (stroke.kind() != Stroke.Kind.OPEN) {
            path.closePath();
        }
        paint(path, stroke.pen(), stroke.kind() == Stroke.Kind.FILLED);
    }

    @Override
    public void circle(Circle circle) {
        Box box = circle.bounds();
        paint(new Ellipse2D.Double(box.left(), box.bottom(), box.width(), box.height()), circle.pen(), circle.filled());
    }

    private void paint(java.awt.Shape shape, Pen pen, boolean filled) {
        graphics.setColor(new Color(pen.rgb()));
        if (filled) {
            graphics.fill(shape);
            return;
        }
        float[] dashes = Dashes.of(pen);
        graphics.setStroke(new BasicStroke(
                (float) pen.weightMm(),
                BasicStroke.CAP_BUTT,
                BasicStroke.JOIN_ROUND,
                1,
                dashes.length == 0 ? null : dashes,
                0));
        graphics.draw(shape);
    }

    @Override
    public void caption(Caption caption) {
        Lettering lettering = caption.lettering();
        AffineTransform place = AffineTransform.getTranslateInstance(
                caption.start().x(), caption.start().y());
        place.rotate(Math.toRadians(lettering.angleDeg()));
        try {
            double size = lettering.fontSizeMm() / font.getUnitsPerEm();
            place.scale(size * lettering.widthFactor(), size);
            for (char letter : Typeface.printable(caption.text()).toCharArray()) {
                int glyph = font.getUnicodeCmapLookup().getGlyphId(letter);
                Path2D outline = outlines.get(glyph);
                if (outline == null) {
                    outline = font.getGlyph().getGlyph(glyph).getPath();
                    outlines.put(glyph, outline);
                }
                paint(place.createTransformedShape(outline), lettering.pen(), true);
                place.translate(font.getAdvanceWidth(glyph), 0);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
