package org.hydraft.drawing.label;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.hydraft.drawing.display.Box;
import org.hydraft.drawing.display.Courses;
import org.hydraft.drawing.display.Drawing;
import org.hydraft.drawing.display.Item;
import org.hydraft.drawing.display.Stroke;
import org.hydraft.drawing.display.Xy;

/** Cuts the gaps for labels out of the lines that they stand in. */
final class Gaps {
    /** How near a line must be to count as the label's own. */
    static final double ON_LINE_MM = 0.05;

    private final List<Shape> gaps = new ArrayList<>();

    void add(Shape gap) {
        gaps.add(gap);
    }

    static double distanceAlong(List<Xy> course, Xy pointOnIt) {
        double run = 0;
        for (int i = 1; i < course.size(); i++) {
            if (Courses.nearest(course.subList(i - 1, i + 1), pointOnIt).distance(pointOnIt) < ON_LINE_MM) {
                return run + course.get(i - 1).distance(pointOnIt);
            }
            run += course.get(i - 1).distance(course.get(i));
        }
        return run;
    }

    void copy(Item item, Drawing target) {
        if (gaps.isEmpty() || !(item instanceof Stroke stroke) || stroke.kind() == Stroke.Kind.FILLED) {
            target.add(item);
            return;
        }
        List<Xy> course = stroke.outline();
        Box reach = stroke.bounds().grown(ON_LINE_MM);
        SortedMap<Double, Double> halfGaps = new TreeMap<>();
        for (Shape gap : gaps) {
            if (reach.contains(gap.centre()) && stroke.distance(gap.centre()) < ON_LINE_MM) {
                halfGaps.put(distanceAlong(course, gap.centre()), gap.halfLength());
            }
        }
        if (halfGaps.isEmpty()) {
            target.add(item);
            return;
        }
        Drawing part = target.of(stroke.element());
        double from = 0;
        for (Map.Entry<Double, Double> gap : halfGaps.entrySet()) {
            part.polyline(Courses.part(course, from, gap.getKey() - gap.getValue()), stroke.pen());
            from = gap.getKey() + gap.getValue();
        }
        part.polyline(Courses.part(course, from, Courses.length(course)), stroke.pen());
    }
}
