package org.hydraft.basemap;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.file.SafeFile;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.core.text.Language;
import org.hydraft.core.text.Messages;
import org.hydraft.drawing.display.Drawing;
import org.hydraft.drawing.display.Lettering;
import org.hydraft.drawing.display.Pen;
import org.hydraft.drawing.display.Xy;
import org.hydraft.drawing.format.DxfWriter;

/** The plan as a DXF drawing in survey coordinates, with a layer for each table and one for its ids. */
public final class PlanDxf {
    private static final Messages TEXTS = Messages.of(PlanDxf.class);
    /** Symbols and lettering are sized for 1:1000, where a millimetre of paper is a metre. */
    private static final double METRES_PER_PAPER_MM = 1;

    private static final double NODE_RADIUS_M = 1;

    private PlanDxf() {}

    public static void write(Calculation calculation, Language language, Path file) {
        Drawing drawing = new Drawing(language);
        PlanFeature.allOf(calculation).forEach(feature -> draw(feature, drawing));
        try {
            SafeFile.write(file, out -> DxfWriter.writePlan(drawing, METRES_PER_PAPER_MM, out));
        } catch (IOException e) {
            throw Refusal.cannotWrite(file, e);
        }
    }

    private static void draw(PlanFeature feature, Drawing drawing) {
        Pen pen = Pen.on(feature.table().label());
        Lettering lettering = Lettering.NORMAL.pen(
                Pen.on(TEXTS.text("labelsOf", feature.table().label())));
        List<Xy> points =
                feature.points().stream().map(at -> new Xy(at.xM(), at.yM())).toList();
        if (feature.shape() == PlanFeature.Shape.POINT) {
            drawing.circle(points.get(0), NODE_RADIUS_M, pen);
            drawing.text(feature.id(), points.get(0).plus(NODE_RADIUS_M, NODE_RADIUS_M), lettering);
            return;
        }
        drawing.polyline(points, feature.shape() == PlanFeature.Shape.LINE ? pen.weight(0.5) : pen);
        int longest = IntStream.range(1, points.size())
                .boxed()
                .max(Comparator.comparingDouble(i -> points.get(i - 1).distance(points.get(i))))
                .orElseThrow();
        Xy from = points.get(longest - 1);
        Xy to = points.get(longest);
        double readableDeg = Math.IEEEremainder(from.angleDegTo(to), 180);
        drawing.text(
                captionOf(feature, drawing.language()),
                from.towards(to, 0.5).plus(Xy.polar(NODE_RADIUS_M, readableDeg + 90)),
                lettering.centred().turned(readableDeg));
    }

    /** The id, and the size where the table has one. */
    private static String captionOf(PlanFeature feature, Language language) {
        return feature.id()
                + feature.table()
                        .column("diameter_mm")
                        .map(feature.cells()::get)
                        .map(size -> " Ø" + size.replace('.', language.decimalMark()))
                        .orElse("");
    }
}
