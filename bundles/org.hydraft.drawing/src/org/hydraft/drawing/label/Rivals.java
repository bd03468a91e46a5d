package org.hydraft.drawing.label;

import java.util.List;
import org.hydraft.drawing.display.Box;
import org.hydraft.drawing.display.Courses;
import org.hydraft.drawing.display.Label;
import org.hydraft.drawing.display.Xy;

/** What the other labels describe. A label without a leader must be clearly nearer to its own element than to these. */
final class Rivals {
    private static final double CLEARLY_MM = 2.5;
    private static final double SAME_MM = 0.05;

    private final Space points;
    private final Space lines;

    Rivals(Box area, List<Body> bodies) {
        points = new Space(area, List.of());
        lines = new Space(area, List.of());
        for (Body body : bodies.stream()
                .filter(each -> !each.label.is(Label.Trait.OPTIONAL))
                .toList()) {
            if (body.isAlongLine()) {
                lines.addLine(body.label.course(), 0, Space.Kind.INK);
            } else {
                points.add(Shape.of(body.label.anchor(), 0, SAME_MM, SAME_MM), Space.Kind.INK);
            }
        }
    }

    /** Whether the shape is a piece of what the label itself describes. */
    static boolean isOwn(Label label, Shape shape) {
        return Courses.nearest(label.course(), shape.centre()).distance(shape.centre()) < SAME_MM;
    }

    boolean couldClaim(Body body, Spot spot) {
        Label label = body.label;
        if (!spot.leader().isEmpty() || spot.gapMm() > 0 || label.is(Label.Trait.OPTIONAL)) {
            return false;
        }
        if (body.isAlongLine()) {
            // Only across the line, and about the middle: the lines that meet it at its ends claim nothing.
            Shape across = Shape.of(
                    spot.centre(), spot.angleDeg(), body.width / 2, body.height + 2 * (label.clearMm() + CLEARLY_MM));
            return lines.hits(across, Space.Kind.INK, shape -> isOwn(label, shape));
        }
        Box box = body.box(0).moved(spot.centre());
        double reach = distance(box, label.anchor()) + CLEARLY_MM;
        return points.hits(
                Shape.of(box.grown(reach)),
                Space.Kind.INK,
                shape -> isOwn(label, shape) || distance(box, shape.centre()) >= reach);
    }

    private static double distance(Box box, Xy point) {
        return box.nearest(point).distance(point);
    }
}
