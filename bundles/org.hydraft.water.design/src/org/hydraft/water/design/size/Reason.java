package org.hydraft.water.design.size;

import java.util.Locale;

/** What decided a pipe's size. */
enum Reason {
    GIVEN,
    ECONOMIC,
    GRAVITY,
    MINIMUM,
    FIRE_FLOW,
    VELOCITY,
    HEAD;

    String code() {
        return name().toLowerCase(Locale.ROOT);
    }
}
