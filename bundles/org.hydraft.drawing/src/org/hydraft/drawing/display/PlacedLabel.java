package org.hydraft.drawing.display;

import java.util.List;
import org.hydraft.core.fault.ElementRef;

/**
 * Where a label went. To move it, put its key and the way from its anchor to its new centre in {@code label_places}.
 *
 * @param outline the corners of its turned rectangle
 */
public record PlacedLabel(String key, ElementRef element, Xy anchor, List<Xy> outline) {
    public Xy centre() {
        return bounds().centre();
    }

    public Box bounds() {
        return Box.around(outline);
    }
}
