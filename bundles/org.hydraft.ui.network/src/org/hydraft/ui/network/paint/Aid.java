package org.hydraft.ui.network.paint;

import java.util.EnumSet;
import java.util.Set;

/** Something that the engineer switches on and off while drawing. */
public enum Aid {
    OBJECT_SNAP,
    GRID,
    RIGHT_ANGLES,
    GRID_SNAP,
    NODE_IDS,
    LINK_IDS,
    ARROWS,
    FINDINGS,
    CONTOURS,
    LEGEND,
    OVERVIEW;

    public static Set<Aid> defaults() {
        return EnumSet.complementOf(EnumSet.of(RIGHT_ANGLES, GRID_SNAP, LINK_IDS));
    }
}
