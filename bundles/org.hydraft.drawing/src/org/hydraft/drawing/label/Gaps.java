package org.hydraft.drawing.label;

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
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/** Cuts gaps for labels: out of the background under any label, and out of the line that a mark stands in. */
final class Gaps {
    private record Gap(Shape shape, boolean cutsInk) {}

    private final STRtree gaps = new STRtree();
    private boolean anyCutsInk;

    void add(Shape shape, boolean cutsInk) {
        gaps.insert(envelopeOf(shape.bounds()), new Gap(shape, cutsInk));
        anyCutsInk |= cutsInk;
    }

    private static Envelope envelopeOf(Box box) {
        return new Envelope(box.left(), box.right(), box.bottom(), box.top());
    }

    /** Adds what is left of the item. */
    void copy(Item item, Drawing target) {
        if (item instanceof Stroke stroke
                && stroke.kind() != Stroke.Kind.FILLED
                && (anyCutsInk || item.pen().background())) {
            List<Xy> course = stroke.outline();
            SortedMap<Double, Double> hidden = hidden(course, item.pen().background());
            if (!hidden.isEmpty()) {
                double from = 0;
                for (Map.Entry<Double, Double> gap : hidden.entrySet()) {
                    target.of(item.element()).polyline(Courses.part(course, from, gap.getKey() - 1e-6), item.pen());
                    from = Math.max(from, gap.getValue());
                }
                target.of(item.element())
                        .polyline(Courses.part(course, from + 1e-6, Courses.length(course)), item.pen());
                return;
            }
        }
        target.add(item);
    }

    /** From where to where along the course. */
    private SortedMap<Double, Double> hidden(List<Xy> course, boolean background) {
        SortedMap<Double, Double> hidden = new TreeMap<>();
        double run = 0;
        for (int i = 1; i < course.size(); i++) {
            List<Xy> leg = course.subList(i - 1, i + 1);
            double start = run;
            gaps.query(envelopeOf(Box.around(leg)), near -> {
                if (near instanceof Gap gap && (background || gap.cutsInk)) {
                    List<Xy> local = leg.stream().map(gap.shape::toLocal).toList();
                    for (List<Xy> inside : Courses.clipped(local, gap.shape.localBox())) {
                        hidden.merge(
                                start + local.get(0).distance(inside.get(0)),
                                start + local.get(0).distance(inside.get(1)),
                                Math::max);
                    }
                }
            });
            run += leg.get(0).distance(leg.get(1));
        }
        return hidden;
    }
}
