package org.hydraft.water.model;

/** The topics of the recorded steps of the demand and the structures, in the order of a design. */
public final class Topics {
    public static final String DAILY = "water.daily";
    public static final String HOURLY = "water.hourly";
    public static final String SCHEDULE = "water.schedule";
    public static final String FIRE = "water.fire";
    public static final String CASES = "water.cases";
    public static final String NODAL = "water.nodal";
    public static final String TOWER = "water.tower";
    public static final String RESERVOIR = "water.reservoir";
    public static final String PUMPS = "water.station";
    public static final String CONDUIT = "water.conduit";
    public static final String ZONING = "water.zoning";

    private Topics() {}
}
