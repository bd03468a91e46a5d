package org.hydraft.wells.model.layout;

import org.hydraft.core.fault.ElementRef;
import org.hydraft.model.geometry.PlanPoint;

/**
 * A point of the water network.
 *
 * @param node empty on a pipe
 * @param pipe empty at a node
 * @param line of the pipe, from 1
 * @param distanceM from the first node of the pipe
 */
public record Place(String node, String pipe, int line, double distanceM, PlanPoint at, double groundM) {
    public boolean isNode() {
        return !node.isEmpty();
    }

    public ElementRef host() {
        return isNode() ? new ElementRef("water_nodes", node) : new ElementRef("water_pipes", pipe);
    }
}
