package org.hydraft.wells.model.detail;

/** Room that must lie inside the chamber: from a point of a fitting to the nearest that a wall may come. */
public record Clearance(Spot from, Spot to) {}
