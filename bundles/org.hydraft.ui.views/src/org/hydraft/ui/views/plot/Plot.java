package org.hydraft.ui.views.plot;

import java.util.List;
import java.util.Optional;
import org.hydraft.core.text.Numbers;
import org.hydraft.core.text.Text;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.ui.session.Words;

/** Something to plot, and what the pointer does to it. */
interface Plot {
    /** Its points, with x rising. */
    record Line(String name, List<PlanPoint> points) {}

    String title();

    Text hint();

    List<Line> lines();

    /** Whether each value holds from its x to the next whole number. */
    default boolean isStepped() {
        return false;
    }

    /** Whether x counts cases or periods. */
    boolean isCounted();

    default String labelOf(double x) {
        return Numbers.significant(x, 6, Words.language());
    }

    /** Where a line marks the chosen case; NaN for none. */
    default double cursorX() {
        return Double.NaN;
    }

    default void pick(double x) {}

    /** The points of its one line, if they can be edited. */
    default Optional<Shape> shape() {
        return Optional.empty();
    }
}
