package org.hydraft.water.model.balance;

import org.hydraft.core.fault.ElementRef;
import org.hydraft.model.geometry.PlanPoint;

/** A node, with its ground level whether that was given or read from the terrain. */
public record NetworkNode(String id, PlanPoint at, double groundM) {
    public ElementRef ref() {
        return new ElementRef("water_nodes", id);
    }
}
