package org.hydraft.wells.ui;

import java.util.Optional;
import org.hydraft.drawing.display.Box;
import org.hydraft.wells.model.detail.DetailedWell;
import org.hydraft.wells.model.detail.Piece;
import org.hydraft.wells.model.layout.Leg;

/**
 * Something in the plan of a well that can be picked: a piece, or a pipe outside the wall.
 *
 * @param arm the index of its arm; -1 for a body
 */
public record Target(DetailedWell well, Optional<Piece> piece, int arm, Box boxMm, String name) {
    /** Empty for a body and for a blanked outlet. */
    Optional<Leg> leg() {
        return arm >= 0 && arm < well.arms().size() ? Optional.of(well.arms().get(arm)) : Optional.empty();
    }
}
