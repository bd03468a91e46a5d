package org.hydraft.wells.model.layout;

/** What fittings need to know of a pipe. */
public record PipeSpec(PipeKind kind, int dnMm, int outerMm) {}
