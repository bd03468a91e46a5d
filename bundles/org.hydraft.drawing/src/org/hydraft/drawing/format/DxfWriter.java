package org.hydraft.drawing.format;

import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.hydraft.core.text.Language;
import org.hydraft.core.text.Text;
import org.hydraft.drawing.display.Box;
import org.hydraft.drawing.display.Caption;
import org.hydraft.drawing.display.Circle;
import org.hydraft.drawing.display.Drawing;
import org.hydraft.drawing.display.Lettering;
import org.hydraft.drawing.display.Pen;
import org.hydraft.drawing.display.Stroke;
import org.hydraft.drawing.display.Surface;
import org.hydraft.drawing.display.Xy;
import org.hydraft.drawing.sheet.Sheet;

/** A drawing as DXF R2007 in model space, with layers and editable text. */
public final class DxfWriter implements Surface {
    private static final int MILLIMETRES = 4;
    private static final int METRES = 6;
    private static final Pattern NOT_IN_NAMES = Pattern.compile("[<>/\\\\\":;?*=|,`\\s\\p{Cc}]+");

    private final DxfFile file = new DxfFile();
    private final DxfTags tags = file.entities;
    private final Language language;
    private final Map<Text, String> names = new HashMap<>();
    /** Each with the first pen that drew on it. CAD programs ignore the case of their names. */
    private final Map<String, Pen> layers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    private DxfWriter(Drawing drawing) {
        language = drawing.language();
        layers.put("0", Pen.THIN);
        drawing.paint(this);
    }

    /** In millimetres on paper. */
    public static void write(Sheet sheet, OutputStream out) throws IOException {
        DxfWriter writer = new DxfWriter(sheet.drawing());
        out.write(writer.file.finish(
                writer.layers,
                new Box(0, 0, sheet.paper().widthMm(), sheet.paper().heightMm()),
                MILLIMETRES,
                1));
    }

    /**
     * A drawing whose coordinates, radii and heights of lettering are metres, as in a survey. They are kept to 0.1 mm.
     *
     * @param metresPerPaperMm by which the dashes of line types are scaled
     */
    public static void writePlan(Drawing drawing, double metresPerPaperMm, OutputStream out) throws IOException {
        DxfWriter writer = new DxfWriter(drawing);
        out.write(writer.file.finish(writer.layers, drawing.bounds(), METRES, metresPerPaperMm));
    }

    @Override
    public void stroke(Stroke stroke) {
        List<Xy> points = stroke.points();
        if (stroke.kind() == Stroke.Kind.FILLED) {
            solid(points, 0, stroke.pen());
        } else if (points.size() == 2) {
            entity("LINE", "AcDbLine", stroke.pen())
                    .spacePoint(10, points.get(0))
                    .spacePoint(11, points.get(1));
        } else {
            // 128 runs the dashes on through the corners.
            entity("LWPOLYLINE", "AcDbPolyline", stroke.pen())
                    .tag(90, points.size())
                    .tag(70, stroke.kind() == Stroke.Kind.CLOSED ? 129 : 128);
            points.forEach(point -> tags.point(10, point));
        }
    }

    @Override
    public void circle(Circle circle) {
        if (circle.filled()) {
            solid(
                    List.of(
                            circle.centre().plus(-circle.radius(), 0),
                            circle.centre().plus(circle.radius(), 0)),
                    1,
                    circle.pen());
        } else {
            entity("CIRCLE", "AcDbCircle", circle.pen())
                    .spacePoint(10, circle.centre())
                    .tag(40, circle.radius());
        }
    }

    /** @param bulge of every edge: 0 is straight, 1 a half circle */
    private void solid(List<Xy> corners, int bulge, Pen pen) {
        entity("HATCH", "AcDbHatch", pen)
                .spacePoint(10, Xy.ORIGIN)
                .point(210, Xy.ORIGIN)
                .tag(230, 1);
        tags.tag(2, "SOLID")
                .tag(70, 1)
                .tag(71, 0)
                .tag(91, 1)
                .tag(92, 3)
                .tag(72, bulge)
                .tag(73, 1)
                .tag(93, corners.size());
        for (Xy corner : corners) {
            tags.point(10, corner);
            if (bulge != 0) {
                tags.tag(42, bulge);
            }
        }
        tags.tag(97, 0).tag(75, 0).tag(76, 1).tag(98, 0);
    }

    @Override
    public void caption(Caption caption) {
        Lettering lettering = caption.lettering();
        entity("TEXT", "AcDbText", lettering.pen())
                .spacePoint(10, caption.start())
                .tag(40, lettering.heightMm())
                .tag(1, escaped(caption.text()));
        tags.tag(50, lettering.angleDeg()).tag(41, lettering.widthFactor()).tag(7, DxfFile.TEXT_STYLE);
        tags.tag(72, lettering.align().ordinal()).spacePoint(11, caption.at()).tag(100, "AcDbText");
    }

    /** A caret begins a control character, and two per cent signs a format code. */
    private static String escaped(String text) {
        String plain = text.replace("^", "^ ");
        return plain.contains("%%") ? plain.replace("%", "%%%") : plain;
    }

    private DxfTags entity(String type, String subclass, Pen pen) {
        String layer = names.computeIfAbsent(pen.layer(), this::layerName);
        Pen usual = layers.computeIfAbsent(layer, name -> pen);
        tags.object(type, tags.newHandle(), file.modelSpace)
                .tag(100, "AcDbEntity")
                .tag(8, layer);
        if (pen.type() != usual.type()) {
            tags.tag(6, DxfFile.nameOf(pen.type()));
        }
        if (pen.rgb() != usual.rgb()) {
            DxfFile.colour(tags, pen.rgb());
        }
        if (pen.weightMm() != usual.weightMm()) {
            tags.tag(370, DxfFile.weightOf(pen));
        }
        return tags.tag(100, subclass);
    }

    private String layerName(Text layer) {
        String name = NOT_IN_NAMES.matcher(layer.in(language).strip()).replaceAll("_");
        return name.isEmpty() ? "0" : name.substring(0, Math.min(200, name.length()));
    }
}
