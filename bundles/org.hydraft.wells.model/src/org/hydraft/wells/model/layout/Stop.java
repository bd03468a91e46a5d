package org.hydraft.wells.model.layout;

/**
 * An end of a stretch: a well, or a node without one.
 *
 * @param well empty if there is none
 * @param section the index of the repair section that it lies in
 */
public record Stop(Place place, String well, int section, boolean source) {
    public String name() {
        return well.isEmpty() ? place.node() : well;
    }
}
