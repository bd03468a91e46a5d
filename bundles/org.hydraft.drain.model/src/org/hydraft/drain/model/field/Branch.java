package org.hydraft.drain.model.field;

import java.util.List;

/**
 * The wells whose water enters a chamber by one pipe. All are given by their places in the {@link WellField}.
 *
 * @param wells each after the one that it runs to, so the first is next to the chamber
 */
public record Branch(int chamber, List<Integer> wells) {
    public Branch {
        wells = List.copyOf(wells);
    }

    /** The well whose pipe enters the chamber. */
    public int outlet() {
        return wells.get(0);
    }
}
