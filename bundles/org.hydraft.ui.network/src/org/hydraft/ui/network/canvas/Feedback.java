package org.hydraft.ui.network.canvas;

import java.util.Optional;
import org.hydraft.core.text.Text;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.ui.network.paint.Layer;

/** What the active tool shows on the plan, and what it says to do next. */
public interface Feedback extends Layer {
    Text prompt();

    /** The point that a click would give, where that is not the pointer's own. */
    default Optional<PlanPoint> aim() {
        return Optional.empty();
    }
}
