package org.hydraft.dam.ui;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.hydraft.dam.model.section.Zone;
import org.hydraft.dam.model.slope.SlipCircle;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.ui.session.Edits;

/**
 * A point that the engineer can drag.
 *
 * @param key names it across edits, such as {@code upstream} or {@code vertex 3}
 * @param drag what it comes to if it is dropped at a point
 */
public record Grip(String key, Kind kind, PlanPoint at, Function<PlanPoint, Drag> drag) {
    /** What a grip moves. */
    public enum Kind {
        VERTEX,
        WATER,
        CIRCLE,
        AXIS
    }

    /**
     * A grip at a new place.
     *
     * @param zones as they would be
     * @param circle the trial circle, if that is what moves
     * @param change of the live project or of a copy; it does nothing for a trial circle that no case holds
     */
    public record Drag(
            Kind kind, PlanPoint at, List<Zone> zones, Optional<SlipCircle> circle, Consumer<Edits> change) {}
}
