package org.hydraft.ui.network.results;

import java.util.List;
import org.hydraft.core.text.Text;
import org.hydraft.model.geometry.PlanPoint;

/** Results that belong to no row of the network: lines such as contours, and dots such as proposed nodes. */
public record ResultMap(List<Shape> shapes) {
    public static final ResultMap NONE = new ResultMap(List.of());

    public ResultMap {
        shapes = List.copyOf(shapes);
    }

    /**
     * @param points one for a dot, more for a line
     * @param label may be empty
     */
    public record Shape(List<PlanPoint> points, Text label, int rgb) {}
}
