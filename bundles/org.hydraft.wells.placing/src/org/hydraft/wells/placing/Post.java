package org.hydraft.wells.placing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.wells.model.input.DeviceKind;
import org.hydraft.wells.model.input.Well;
import org.hydraft.wells.model.layout.Place;

/** A node, or a place on a line, where a well may stand. */
final class Post {
    static final Comparator<End> ROOMIEST = Comparator.comparing(
                    (End end) -> end.line().duty.transmission())
            .thenComparingInt(end -> end.devices.size())
            .thenComparingInt(End::dnMm)
            .thenComparing(end -> end.backward);

    final Place place;
    final List<End> ends = new ArrayList<>();
    final List<Integer> sparesMm = new ArrayList<>();
    Optional<Well> given = Optional.empty();
    boolean well;
    boolean hydrant;
    boolean source;
    /** A pump station, tower or reservoir at the end of a pipe, whose valves are its own. */
    boolean structure;
    /** Whether water is drawn here when there is no fire. */
    boolean draws;

    String name = "";
    int section;

    Post(Place place) {
        this.place = place;
    }

    /** Whether Hydraft may add to it. */
    boolean isOpen() {
        return !structure && !ends.isEmpty() && given.filter(Well::isLocked).isEmpty();
    }

    boolean has(DeviceKind kind) {
        return kind == DeviceKind.HYDRANT ? hydrant : ends.stream().anyMatch(end -> end.has(kind));
    }

    void fit(DeviceKind kind) {
        if (isOpen() && !has(kind)) {
            well = true;
            if (kind == DeviceKind.HYDRANT) {
                hydrant = true;
            } else {
                roomiest().fit(kind);
            }
        }
    }

    /** The leg for an outlet: the smallest of those with the fewest devices, and no transmission main if there is a choice. */
    End roomiest() {
        return Collections.min(ends, ROOMIEST);
    }

    int largestMm() {
        return ends.stream().mapToInt(End::dnMm).max().orElse(0);
    }

    ElementRef ref() {
        return given.map(ElementRef::of).orElse(place.host());
    }

    /** For messages. */
    String label() {
        return name.isEmpty() ? place.node() : name;
    }
}
