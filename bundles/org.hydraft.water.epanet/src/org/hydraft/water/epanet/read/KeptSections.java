package org.hydraft.water.epanet.read;

import java.util.List;

/** The sections that EPANET knows and hydraulics does not use. */
public final class KeptSections {
    public static final List<String> KNOWN = List.of(
            "TITLE",
            "TAGS",
            "ENERGY",
            "QUALITY",
            "SOURCES",
            "REACTIONS",
            "MIXING",
            "REPORT",
            "LABELS",
            "BACKDROP",
            "ROUGHNESS");

    private KeptSections() {}
}
