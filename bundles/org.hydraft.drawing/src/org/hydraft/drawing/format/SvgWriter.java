package org.hydraft.drawing.format;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.stream.Collectors;
import org.hydraft.core.text.Text;
import org.hydraft.drawing.display.Caption;
import org.hydraft.drawing.display.Circle;
import org.hydraft.drawing.display.Item;
import org.hydraft.drawing.display.Lettering;
import org.hydraft.drawing.display.LineType;
import org.hydraft.drawing.display.Pen;
import org.hydraft.drawing.display.Stroke;
import org.hydraft.drawing.display.Surface;
import org.hydraft.drawing.display.Typeface;
import org.hydraft.drawing.display.Xy;
import org.hydraft.drawing.sheet.Sheet;

/** A sheet as SVG in millimetres, with a group for each layer and real text. */
public final class SvgWriter implements Surface {
    private final StringBuilder svg = new StringBuilder();
    private final double heightMm;

    private SvgWriter(double heightMm) {
        this.heightMm = heightMm;
    }

    public static void write(Sheet sheet, OutputStream out) throws IOException {
        SvgWriter writer = new SvgWriter(sheet.paper().heightMm());
        writer.svg.append("""
                <?xml version="1.0" encoding="UTF-8"?>
                <svg xmlns="http://www.w3.org/2000/svg" width="%1$smm" height="%2$smm" viewBox="0 0 %1$s %2$s" \
                fill="none" stroke-linejoin="round" font-family="'%3$s', Arial, Helvetica, sans-serif" xml:space="preserve">
                <title>%4$s</title>
                <rect width="%1$s" height="%2$s" fill="#fff"/>
                """.formatted(
                        Figures.of(sheet.paper().widthMm()),
                        Figures.of(writer.heightMm),
                        Typeface.FAMILY,
                        escaped(sheet.title())));
        Map<Text, String> names = new HashMap<>();
        String open = "";
        for (Item item : sheet.drawing().items()) {
            String layer = names.computeIfAbsent(
                    item.pen().layer(),
                    name -> "<g data-layer=\"" + escaped(name.in(sheet.drawing().language())) + "\">\n");
            if (!layer.equals(open)) {
                writer.svg.append(open.isEmpty() ? "" : "</g>\n").append(layer);
                open = layer;
            }
            item.paint(writer);
        }
        writer.svg.append(open.isEmpty() ? "" : "</g>\n").append("</svg>\n");
        out.write(writer.svg.toString().getBytes(StandardCharsets.UTF_8));
    }

    private static String escaped(String text) {
        return Caption.writable(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    @Override
    public void stroke(Stroke stroke) {
        svg.append(stroke.kind() == Stroke.Kind.OPEN ? "<polyline" : "<polygon");
        attribute("points", stroke.points().stream().map(this::point).collect(Collectors.joining(" ")));
        finish(stroke.pen(), stroke.kind() == Stroke.Kind.FILLED);
    }

    @Override
    public void circle(Circle circle) {
        svg.append("<circle");
        attribute("cx", Figures.of(circle.centre().x()));
        attribute("cy", Figures.of(heightMm - circle.centre().y()));
        attribute("r", Figures.of(circle.radius()));
        finish(circle.pen(), circle.filled());
    }

    @Override
    public void caption(Caption caption) {
        Lettering lettering = caption.lettering();
        String turn = lettering.angleDeg() == 0 ? "" : " rotate(" + Figures.of(-lettering.angleDeg()) + ")";
        // From its left end: librsvg misplaces a narrowed text that is anchored elsewhere.
        svg.append("<text");
        attribute(
                "transform",
                "translate(" + point(caption.start()) + ")" + turn + " scale(" + Figures.of(lettering.widthFactor())
                        + ",1)");
        attribute("font-size", Figures.of(lettering.fontSizeMm()));

        attribute("fill", colour(lettering.pen()));
        svg.append('>').append(escaped(caption.text())).append("</text>\n");
    }

    private void finish(Pen pen, boolean filled) {
        attribute(filled ? "fill" : "stroke", colour(pen));
        if (!filled) {
            attribute("stroke-width", Figures.of(pen.weightMm()));
            if (pen.type() != LineType.SOLID) {
                attribute(
                        "stroke-dasharray",
                        pen.type().dashesMm().stream().map(Figures::of).collect(Collectors.joining(" ")));
            }
        }
        svg.append("/>\n");
    }

    private void attribute(String name, String value) {
        svg.append(' ').append(name).append("=\"").append(value).append('"');
    }

    private String point(Xy point) {
        return Figures.of(point.x()) + "," + Figures.of(heightMm - point.y());
    }

    private static String colour(Pen pen) {
        return "#" + HexFormat.of().toHexDigits(pen.rgb(), 6);
    }
}
