package org.hydraft.sewer.design.rules;

import org.hydraft.core.fault.ElementRef;
import org.hydraft.sewer.model.network.Passage;
import org.hydraft.sewer.model.network.UtilityKind;

/** A pipe or cable that crosses a reach, and on which sides the reach may pass it. */
public record Utility(
        ElementRef element,
        UtilityKind kind,
        double distanceM,
        double bottomM,
        double diameterM,
        double clearanceM,
        Passage passage) {
    /** The highest crown that passes under it. */
    double underM() {
        return passage == Passage.OVER ? Double.NEGATIVE_INFINITY : bottomM - clearanceM;
    }

    /** The lowest invert that passes over it. */
    double overM() {
        return passage == Passage.UNDER ? Double.POSITIVE_INFINITY : bottomM + diameterM + clearanceM;
    }
}
