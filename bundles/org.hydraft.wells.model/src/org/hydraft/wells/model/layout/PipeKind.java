package org.hydraft.wells.model.layout;

import java.util.stream.Stream;

/** How a pipe is joined. */
public enum PipeKind {
    CAST_IRON,
    STEEL,
    PLASTIC,
    ASBESTOS_CEMENT,
    CONCRETE,
    OTHER;

    /** @param family the series of a material, or the material if it has none */
    public static PipeKind of(String family) {
        return Stream.of(values())
                .filter(kind -> kind.name().equalsIgnoreCase(family))
                .findFirst()
                .orElse(OTHER);
    }

    /** Whether its joints carry a pull along the pipe. */
    public boolean isWelded() {
        return this == STEEL || this == PLASTIC;
    }
}
