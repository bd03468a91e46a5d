package org.hydraft.drawing.label;

import java.util.List;
import java.util.stream.Collectors;
import org.hydraft.core.text.Text;
import org.hydraft.drawing.display.Box;
import org.hydraft.drawing.display.Drawing;
import org.hydraft.drawing.display.Label;
import org.hydraft.drawing.display.Lettering;
import org.hydraft.drawing.display.Xy;

/**
 * A drawing with its labels placed.
 *
 * @param led how many had to go on a leader
 * @param overflow those for which there was no room; they must be listed beside the drawing
 */
public record Labelling(Drawing drawing, int led, List<Overflow> overflow) {
    /** @param mark what stands on the drawing in its place; empty if even that found no room */
    public record Overflow(String mark, Label label) {
        public Text text() {
            return Text.join("; ", label.lines());
        }
    }

    public long unmarked() {
        return overflow.stream().filter(each -> each.mark.isEmpty()).count();
    }

    /** The drawing with the overflow listed under it. */
    public Drawing withFootnotes() {
        Drawing whole = new Drawing(drawing.language()).add(drawing, Xy.ORIGIN);
        Box box = drawing.bounds();
        String notes = overflow.stream()
                .map(each -> (each.mark.isEmpty() ? each.label.element().id() + ":" : each.mark) + "\u00A0"
                        + each.text().in(drawing.language()))
                .collect(Collectors.joining(".  "));
        Xy at = new Xy(box.left(), box.bottom() - 2);
        for (String line : Lettering.NORMAL.wrap(notes, Math.max(60, box.width()))) {
            at = at.plus(0, -Lettering.NORMAL.pitchMm());
            whole.text(line, at, Lettering.NORMAL);
        }
        return whole;
    }
}
