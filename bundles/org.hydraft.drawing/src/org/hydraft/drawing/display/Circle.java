package org.hydraft.drawing.display;

import java.util.List;
import org.hydraft.core.fault.ElementRef;

/** A circle, or a disc without an outline. */
public record Circle(Xy centre, double radius, boolean filled, Pen pen, ElementRef element) implements Item {
    @Override
    public Box bounds() {
        return Box.around(List.of(centre)).grown(radius);
    }

    @Override
    public Circle placed(Xy offset, double angleDeg) {
        return new Circle(centre.rotated(angleDeg).plus(offset), radius, filled, pen, element);
    }

    @Override
    public Circle showing(ElementRef other) {
        return new Circle(centre, radius, filled, pen, other);
    }

    @Override
    public double distance(Xy point) {
        return Math.max(0, centre.distance(point) - radius);
    }

    @Override
    public void paint(Surface surface) {
        surface.circle(this);
    }
}
