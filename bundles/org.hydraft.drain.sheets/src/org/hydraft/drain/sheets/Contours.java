package org.hydraft.drain.sheets;

import java.util.List;
import org.hydraft.core.results.ResultKey;
import org.hydraft.drawing.contour.Isoline;

/** The lines of equal level of the water table. */
public record Contours(double intervalM, List<Isoline> lines) {
    public static final ResultKey<Contours> KEY = new ResultKey<>("drain_contours", Contours.class);

    public Contours {
        lines = List.copyOf(lines);
    }
}
