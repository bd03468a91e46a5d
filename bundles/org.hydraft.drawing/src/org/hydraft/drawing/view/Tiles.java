package org.hydraft.drawing.view;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hydraft.drawing.display.Box;
import org.hydraft.drawing.display.Courses;
import org.hydraft.drawing.display.Drawing;
import org.hydraft.drawing.display.Label;
import org.hydraft.drawing.display.LineType;
import org.hydraft.drawing.display.Pen;
import org.hydraft.drawing.display.Xy;
import org.hydraft.drawing.layout.Clipper;
import org.hydraft.drawing.sheet.Scale;

/** Divides a model that one sheet cannot hold. */
final class Tiles {
    /** How far a part shows its neighbours. */
    private static final double OVERLAP_MM = 12;

    private static final Pen MATCH_LINE = Pen.AXES.type(LineType.DASH_DOT_DOT).inBackground();

    private Tiles() {}

    static double count(Box extentM, Scale scale, Box room) {
        return across(extentM.width(), scale, room.width()) * across(extentM.height(), scale, room.height());
    }

    private static double across(double metres, Scale scale, double roomMm) {
        return Math.max(1, Math.ceil(scale.mm(metres) / roomMm - 1e-9));
    }

    /** For a scheme: scales at which it just fills some grid of sheets, each well above the next, the largest first. */
    static List<Scale> fillingScales(Box extentM, Box room, int mostParts) {
        List<Scale> scales = new ArrayList<>();
        double last = Double.POSITIVE_INFINITY;
        for (int count = 1; count <= mostParts; count++) {
            int parts = count;
            double denominator = IntStream.rangeClosed(1, parts)
                    .mapToDouble(columns -> 1000
                            * Math.max(
                                    extentM.width() / room.width() / columns,
                                    extentM.height() / room.height() / Math.floorDiv(parts, columns)))
                    .min()
                    .orElseThrow();
            if (denominator > 0 && 1.25 * denominator < last) {
                scales.add(0, new Scale(denominator));
                last = denominator;
            }
        }
        return scales;
    }

    /** Equal cells of the model, in reading order. */
    static List<Box> of(Box extentM, Scale scale, Box room) {
        double columns = across(extentM.width(), scale, room.width());
        double rows = across(extentM.height(), scale, room.height());
        double width = Math.max(extentM.width() / columns, scale.metres(20));
        double height = Math.max(extentM.height() / rows, scale.metres(20));
        Xy corner = extentM.centre().plus(-width * columns / 2, height * rows / 2);
        List<Box> cells = new ArrayList<>();
        for (int row = 1; row <= rows; row++) {
            for (int column = 0; column < columns; column++) {
                cells.add(Box.sized(corner.x() + column * width, corner.y() - row * height, width, height));
            }
        }
        return cells;
    }

    /** A cell with a strip of its neighbours, and a match line wherever it has one. All boxes are on paper. */
    static Drawing cut(Drawing whole, Box cell, Box extent, Box window) {
        Box lap = cell.grown(OVERLAP_MM);
        Box inner = extent.grown(-1);
        Box shown = new Box(
                cell.left() > inner.left() ? Math.max(lap.left(), window.left()) : window.left(),
                cell.bottom() > inner.bottom() ? Math.max(lap.bottom(), window.bottom()) : window.bottom(),
                cell.right() < inner.right() ? Math.min(lap.right(), window.right()) : window.right(),
                cell.top() < inner.top() ? Math.min(lap.top(), window.top()) : window.top());
        Drawing clipped = Clipper.clip(whole, shown);
        Drawing drawing = new Drawing(whole.language());
        clipped.items().forEach(drawing::add);
        clipped.labels().forEach(drawing::add);
        clipped.wishes().stream()
                .filter(wish -> belongs(wish, cell, shown, window))
                .forEach(drawing::label);
        DoubleStream.of(cell.left(), cell.right())
                .filter(x -> x > inner.left() && x < inner.right())
                .forEach(x -> drawing.line(x, shown.bottom(), x, shown.top(), MATCH_LINE));
        DoubleStream.of(cell.bottom(), cell.top())
                .filter(y -> y > inner.bottom() && y < inner.top())
                .forEach(y -> drawing.line(shown.left(), y, shown.right(), y, MATCH_LINE));
        return drawing;
    }

    /** What only pokes into the strip of a neighbour is labelled on that neighbour's sheet. */
    private static boolean belongs(Label wish, Box cell, Box shown, Box window) {
        Box own = new Box(
                shown.left() == window.left() ? window.left() : cell.left(),
                shown.bottom() == window.bottom() ? window.bottom() : cell.bottom(),
                shown.right() == window.right() ? window.right() : cell.right(),
                shown.top() == window.top() ? window.top() : cell.top());
        return own.grown(0.01).contains(wish.anchor())
                || !Courses.clipped(wish.course(), own).isEmpty() && Courses.length(wish.course()) > 3 * OVERLAP_MM;
    }
}
