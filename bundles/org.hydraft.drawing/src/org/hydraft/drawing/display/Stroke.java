package org.hydraft.drawing.display;

import java.util.List;
import java.util.stream.Stream;
import org.hydraft.core.fault.ElementRef;

/** A run of straight lines, or the area within it. */
public record Stroke(List<Xy> points, Kind kind, Pen pen, ElementRef element) implements Item {
    /** A filled stroke has no outline. */
    public enum Kind {
        OPEN,
        CLOSED,
        FILLED
    }

    public Stroke {
        points = List.copyOf(points);
    }

    /** Its points, with the first again at the end unless it is open. */
    public List<Xy> outline() {
        return kind == Kind.OPEN
                ? points
                : Stream.concat(points.stream(), Stream.of(points.get(0))).toList();
    }

    @Override
    public Box bounds() {
        return Box.around(points);
    }

    @Override
    public Stroke placed(Xy offset, double angleDeg) {
        return new Stroke(
                points.stream()
                        .map(point -> point.rotated(angleDeg).plus(offset))
                        .toList(),
                kind,
                pen,
                element);
    }

    @Override
    public Stroke showing(ElementRef other) {
        return new Stroke(points, kind, pen, other);
    }

    @Override
    public double distance(Xy point) {
        return kind == Kind.FILLED && Courses.encloses(points, point)
                ? 0
                : Courses.nearest(outline(), point).distance(point);
    }

    @Override
    public void paint(Surface surface) {
        surface.stroke(this);
    }
}
