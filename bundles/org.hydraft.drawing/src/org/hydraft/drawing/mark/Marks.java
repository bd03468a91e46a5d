package org.hydraft.drawing.mark;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.hydraft.core.text.Language;
import org.hydraft.core.text.Text;
import org.hydraft.drawing.display.Box;
import org.hydraft.drawing.display.Courses;
import org.hydraft.drawing.display.Drawing;
import org.hydraft.drawing.display.Label;
import org.hydraft.drawing.display.Lettering;
import org.hydraft.drawing.display.Pen;
import org.hydraft.drawing.display.Xy;

/** Marks at fixed places. For a text that must find its own place, ask for a {@link Label}. */
public final class Marks {
    private static final Lettering FIGURES = Lettering.NORMAL.pen(Pen.DIMENSIONS);
    private static final double OVERRUN_MM = 1.5;
    private static final double LIFT_MM = 1;

    private Marks() {}

    /** A filled arrowhead, a third as wide as it is long. */
    public static void arrowhead(Drawing drawing, Xy tip, double angleDeg, double lengthMm, Pen pen) {
        Xy base = tip.minus(Xy.polar(lengthMm, angleDeg));
        Xy side = Xy.polar(lengthMm / 6, angleDeg + 90);
        drawing.fill(List.of(tip, base.plus(side), base.minus(side)), pen);
    }

    public static void arrow(Drawing drawing, Xy from, Xy to, Pen pen) {
        drawing.line(from, to, pen);
        arrowhead(drawing, to, from.angleDegTo(to), Math.min(3.5, from.distance(to)), pen);
    }

    /** An arrowhead in the middle of a line, pointing to its end or to its start. Labels clear it at 1.2 mm. */
    public static void flowArrow(Drawing drawing, List<Xy> course, boolean forwards, Pen pen) {
        double length = Courses.length(course);
        if (length > 0) {
            double size = Math.min(4.5, Math.max(2, length / 2));
            double angle = Courses.angleDegAt(course, length / 2) + (forwards ? 0 : 180);
            Xy middle = Courses.pointAt(course, length / 2);
            Xy base = middle.minus(Xy.polar(size / 2, angle));
            Xy side = Xy.polar(1.15, angle + 90);
            drawing.fill(List.of(middle.plus(Xy.polar(size / 2, angle)), base.plus(side), base.minus(side)), pen);
        }
    }

    /**
     * A dimension with 45° ticks. A figure too long for it stands beyond its end.
     *
     * @param offsetMm from the measured points to the dimension line, positive to the left of the way from first to second
     */
    public static void dimension(Drawing drawing, Xy from, Xy to, double offsetMm, Text figure) {
        dimensions(drawing, List.of(from, to), offsetMm, List.of(figure));
    }

    /** A chain of dimensions between points of one line, with a figure for each gap. Figures that are too long step aside. */
    public static void dimensions(Drawing drawing, List<Xy> points, double offsetMm, List<Text> figures) {
        Xy first = points.get(0);
        Xy last = points.get(points.size() - 1);
        double angle = first.angleDegTo(last);
        Xy offset = Xy.polar(offsetMm, angle + 90);
        Xy overrun = Xy.polar(OVERRUN_MM, angle);
        Xy tick = Xy.polar(1.5, angle + 45);
        drawing.line(first.plus(offset).minus(overrun), last.plus(offset).plus(overrun), Pen.DIMENSIONS);
        for (Xy point : points) {
            drawing.line(
                    point,
                    point.plus(Xy.polar(offsetMm + Math.copySign(OVERRUN_MM, offsetMm), angle + 90)),
                    Pen.DIMENSIONS);
            drawing.line(point.plus(offset).minus(tick), point.plus(offset).plus(tick), Pen.DIMENSIONS.weight(0.5));
        }
        Lettering lettering = FIGURES.centred().turned(Courses.readable(angle));
        Xy lift = Xy.polar(LIFT_MM, lettering.angleDeg() + 90);
        for (int i = 0; i < figures.size(); i++) {
            Xy start = points.get(i).plus(offset);
            Xy end = points.get(i + 1).plus(offset);
            double width = lettering.widthMm(figures.get(i).in(drawing.language()));
            Xy beyond = Xy.polar(width / 2 + OVERRUN_MM + 0.5, angle);
            if (width + 1 <= start.distance(end)) {
                drawing.text(figures.get(i), start.towards(end, 0.5).plus(lift), lettering);
            } else if (i == figures.size() - 1) {
                drawing.text(figures.get(i), end.plus(beyond).plus(lift), lettering);
            } else if (i == 0) {
                drawing.text(figures.get(i), start.minus(beyond).plus(lift), lettering);
            } else {
                Xy middle = start.towards(end, 0.5);
                String key = "dimension/" + figures.get(i).in(Language.EN) + "/" + Math.round(middle.x()) + "/"
                        + Math.round(middle.y());
                drawing.label(Label.at(key, middle, 0, List.of(figures.get(i)))
                        .lettered(FIGURES)
                        .with(Label.Trait.ON_LEADER));
            }
        }
    }

    /** A level on a section: an open arrow on the point, and the figure on a shelf. It is 8 mm high. */
    public static void level(Drawing drawing, Xy at, Text figure, boolean shelfToRight) {
        double shelf = (FIGURES.widthMm(figure.in(drawing.language())) + 2) * (shelfToRight ? 1 : -1);
        drawing.polyline(List.of(at.plus(-2, 2), at, at.plus(2, 2)), Pen.DIMENSIONS.weight(0.5));
        drawing.polyline(List.of(at, at.plus(0, 4.5), at.plus(shelf, 4.5)), Pen.DIMENSIONS);
        drawing.text(figure, at.plus(shelf / 2, 4.5 + LIFT_MM), FIGURES.centred());
    }

    /**
     * Levels of one section, in a column at that x. Where two are too close, the lower stands further out.
     *
     * @param figures by the point of the section that each is taken at; extension lines start there
     */
    public static void levels(Drawing drawing, List<Map.Entry<Xy, Text>> figures, double x, boolean shelfToRight) {
        double side = shelfToRight ? 1 : -1;
        double width = 6
                + figures.stream()
                        .mapToDouble(level -> FIGURES.widthMm(level.getValue().in(drawing.language())))
                        .max()
                        .orElse(0);
        List<Double> lowest = new ArrayList<>();
        // From the top down: a mark rises from its line, so the longer line of a lower mark passes under the upper
        // ones.
        for (Map.Entry<Xy, Text> level : figures.stream()
                .sorted(Comparator.comparingDouble(each -> -each.getKey().y()))
                .toList()) {
            double y = level.getKey().y();
            int column = lowest.size();
            while (column > 0 && lowest.get(column - 1) - y >= 9) {
                column--;
            }
            lowest.subList(column, lowest.size()).clear();
            lowest.replaceAll(above -> y);
            lowest.add(y);
            Xy at = new Xy(x + side * column * width, y);
            drawing.line(level.getKey(), at.plus(side * 2, 0), Pen.DIMENSIONS);
            level(drawing, at, level.getValue(), shelfToRight);
        }
    }

    /** A leader from a point to a shelf, with the first line on the shelf and the others under it. */
    public static void leader(Drawing drawing, Xy from, Xy knee, List<Text> lines) {
        double width = lines.stream()
                        .mapToDouble(line -> FIGURES.widthMm(line.in(drawing.language())))
                        .max()
                        .orElse(0)
                + 2;
        double shelf = knee.x() >= from.x() ? width : -width;
        drawing.disc(from, 0.4, Pen.DIMENSIONS).polyline(List.of(from, knee, knee.plus(shelf, 0)), Pen.DIMENSIONS);
        for (int i = 0; i < lines.size(); i++) {
            double drop = i == 0 ? 0 : 0.5 + i * FIGURES.pitchMm();
            drawing.text(lines.get(i), knee.plus(Math.min(0, shelf) + 1, LIFT_MM - drop), FIGURES);
        }
    }

    /** A slope on a section: an angle whose point is downhill, and the figure after it. */
    public static void slope(Drawing drawing, Xy at, Text figure, boolean fallsToRight) {
        double tip = fallsToRight ? 4 : 0;
        drawing.polyline(List.of(at.plus(4 - tip, 2.2), at.plus(tip, 0), at.plus(4 - tip, 0)), Pen.DIMENSIONS);
        drawing.text(figure, at.plus(5, 0), FIGURES);
    }

    /** The bubble of a grid axis, 8 mm across. */
    public static void bubble(Drawing drawing, Xy centre, Text name) {
        drawing.circle(centre, 4, Pen.DIMENSIONS);
        drawing.textIn(
                name,
                Box.around(List.of(centre)).grown(3.6),
                Lettering.HEADING.pen(Pen.DIMENSIONS).centred());
    }

    /** A water surface: three shortening strokes under the point. */
    public static void waterSurface(Drawing drawing, Xy at, Pen pen) {
        for (int i = 1; i <= 3; i++) {
            drawing.line(at.plus(i - 4.0, -0.8 * i), at.plus(4.0 - i, -0.8 * i), pen);
        }
    }

    /** Natural ground: groups of slanting strokes under a surface that runs from left to right. */
    public static void ground(Drawing drawing, List<Xy> surface) {
        double length = Courses.length(surface);
        for (double group = 2; group + 2 <= length; group += 9) {
            for (int i = 0; i < 3; i++) {
                Xy top = Courses.pointAt(surface, group + i);
                drawing.line(top, top.plus(Xy.polar(2.5, Courses.angleDegAt(surface, group + 1) - 135)), Pen.HATCHING);
            }
        }
    }
}
