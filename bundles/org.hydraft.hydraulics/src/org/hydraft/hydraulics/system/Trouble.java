package org.hydraft.hydraulics.system;

/** A link that cannot do what it should. */
public record Trouble(Kind kind, int link) {
    /** What is wrong. */
    public enum Kind {
        /** No solution was found; this link is furthest from its law, or keeps switching. */
        UNBALANCED,
        PUMP_CANNOT_LIFT,
        PUMP_BEYOND_CURVE,
        /** A flow-control valve is the only way to greater demands than it lets through. */
        VALVE_OVERDRAWN,
        /** A sustaining valve is the only way to the demands behind it, and so stays open. */
        VALVE_FORCED_OPEN
    }
}
