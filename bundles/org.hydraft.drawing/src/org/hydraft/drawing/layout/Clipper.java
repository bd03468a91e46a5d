package org.hydraft.drawing.layout;

import java.util.Comparator;
import java.util.List;
import org.hydraft.drawing.display.Box;
import org.hydraft.drawing.display.Circle;
import org.hydraft.drawing.display.Courses;
import org.hydraft.drawing.display.Drawing;
import org.hydraft.drawing.display.Item;
import org.hydraft.drawing.display.Label;
import org.hydraft.drawing.display.Pen;
import org.hydraft.drawing.display.Stroke;
import org.hydraft.drawing.display.Xy;

/** Cuts a drawing down to a window. */
public final class Clipper {
    private Clipper() {}

    /** Lines are cut at its edge; texts that cross it, and labels of what lies outside, are left out. */
    public static Drawing clip(Drawing drawing, Box window) {
        Drawing clipped = new Drawing(drawing.language());
        for (Item item : drawing.items()) {
            Box bounds = item.bounds();
            if (window.contains(bounds)) {
                clipped.add(item);
            } else if (window.intersects(bounds)) {
                cut(item, window, clipped.of(item.element()));
            }
        }
        drawing.labels().stream()
                .filter(label -> window.contains(label.bounds()))
                .forEach(clipped::add);
        for (Label wish : drawing.wishes()) {
            if (window.contains(Box.around(wish.course()))) {
                clipped.label(wish);
            } else {
                Courses.clipped(wish.course(), window).stream()
                        .max(Comparator.comparingDouble(Courses::length))
                        .ifPresent(run -> clipped.label(wish.following(run)));
            }
        }
        return clipped;
    }

    private static void cut(Item item, Box window, Drawing target) {
        if (item instanceof Circle circle) {
            cut(Courses.arc(circle.centre(), circle.radius(), 0, 360), circle.filled(), circle.pen(), window, target);
        } else if (item instanceof Stroke stroke) {
            cut(stroke.outline(), stroke.kind() == Stroke.Kind.FILLED, stroke.pen(), window, target);
        }
    }

    private static void cut(List<Xy> outline, boolean filled, Pen pen, Box window, Drawing target) {
        if (filled) {
            target.fill(Courses.clippedArea(outline, window), pen);
        } else {
            Courses.clipped(outline, window).forEach(run -> target.polyline(run, pen));
        }
    }
}
