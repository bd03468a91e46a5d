package org.hydraft.drain.model.field;

import org.hydraft.core.fault.ElementRef;
import org.hydraft.model.geometry.Polyline;

/**
 * The pipe from a well.
 *
 * @param to the id of the next well, or of the chamber
 * @param boreMm {@link #UNSIZED} until it is chosen
 */
public record Siphon(String id, String to, Polyline course, double lengthM, double boreMm) {
    public static final double UNSIZED = 0;

    public ElementRef ref() {
        return new ElementRef("drain_pipes", id);
    }
}
