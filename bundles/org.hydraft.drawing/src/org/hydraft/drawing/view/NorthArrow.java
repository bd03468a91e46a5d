package org.hydraft.drawing.view;

import java.util.List;
import org.hydraft.core.text.Messages;
import org.hydraft.drawing.display.Box;
import org.hydraft.drawing.display.Caption;
import org.hydraft.drawing.display.Drawing;
import org.hydraft.drawing.display.Lettering;
import org.hydraft.drawing.display.Pen;
import org.hydraft.drawing.display.Xy;

/** The arrow in the upper left corner of a plan. */
final class NorthArrow {
    private NorthArrow() {}

    /** Texts of the base map that lie under it are left out. */
    static Drawing addTo(Drawing plan, Box window) {
        Xy tip = new Xy(window.left() + 5, window.top() - 6);
        Drawing arrow = new Drawing(plan.language());
        arrow.text(Messages.of(NorthArrow.class).text("north"), tip.plus(0, 1.8), Lettering.HEADING.centred());
        arrow.polygon(List.of(tip, tip.plus(-2.5, -16), tip.plus(0, -12.5), tip.plus(2.5, -16)), Pen.THIN);
        arrow.fill(List.of(tip, tip.plus(0, -12.5), tip.plus(2.5, -16)), Pen.THIN);
        Box taken = arrow.bounds();
        plan.items().stream()
                .filter(item -> !(item instanceof Caption
                        && item.pen().background()
                        && item.bounds().intersects(taken)))
                .forEach(arrow::add);
        plan.wishes().forEach(arrow::label);
        plan.labels().forEach(arrow::add);
        return arrow;
    }
}
