package org.hydraft.sewer.model.layout;

import org.hydraft.core.fault.ElementRef;
import org.hydraft.model.geometry.PlanPoint;

/** Where a manhole stands. */
public record Place(String id, PlanPoint at, double groundM) {
    public static final String TABLE = "sewer_manholes";

    public ElementRef element() {
        return new ElementRef(TABLE, id);
    }
}
