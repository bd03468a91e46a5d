package org.hydraft.building.model;

/** The parts of the note that the steps of buildings belong to. */
public final class Topics {
    public static final String SPRINKLERS = "building.sprinklers";
    public static final String FLOWS = "building.flows";
    public static final String COLD = "building.cold";
    public static final String FIRE = "building.fire";
    public static final String HOT = "building.hot";
    public static final String DRAINS = "building.drains";
    public static final String ROOFS = "building.roofs";

    private Topics() {}
}
