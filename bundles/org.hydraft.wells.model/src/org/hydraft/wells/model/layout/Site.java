package org.hydraft.wells.model.layout;

import java.util.List;
import org.hydraft.core.fault.ElementRef;

/**
 * A well as it is placed.
 *
 * @param given whether it is a row of the table {@code wells}
 * @param pressureMpa the greatest working pressure of its pipes
 * @param sparesMm the sizes of its blanked outlets
 */
public record Site(
        String id,
        boolean given,
        Place place,
        double pressureMpa,
        List<Leg> legs,
        boolean hydrant,
        List<Integer> sparesMm,
        Wishes wishes) {
    public static final String HYDRANT_PREFIX = "ПГ-";

    /** Its own row, or else the node or pipe that it stands on. */
    public ElementRef element() {
        return given ? new ElementRef("wells", id) : place.host();
    }

    public static String name(int number, boolean hydrant) {
        return (hydrant ? HYDRANT_PREFIX : "") + number;
    }
}
