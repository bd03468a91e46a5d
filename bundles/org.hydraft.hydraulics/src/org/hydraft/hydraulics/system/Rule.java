package org.hydraft.hydraulics.system;

import java.util.List;

/**
 * Actions that depend on conditions. For each link the highest priority wins, then the first rule.
 *
 * @param conditions it holds if each of these lists has a condition that does
 */
public record Rule(List<List<Condition>> conditions, List<Action> then, List<Action> otherwise, double priority) {
    /** What a condition looks at, in m, m³/s or s. */
    public enum Quantity {
        DEMAND,
        HEAD,
        PRESSURE,
        FILL_TIME,
        DRAIN_TIME,
        /** Its magnitude. */
        FLOW,
        /** The ordinal of a {@link Command.Mode}, where a valve at work is set. */
        STATUS,
        SETTING,
        TIME,
        CLOCK_TIME,
        SYSTEM_DEMAND;

        public boolean isOfNode() {
            return compareTo(FLOW) < 0;
        }

        public boolean isOfLink() {
            return !isOfNode() && compareTo(TIME) < 0;
        }
    }

    /** How a quantity stands to a value. */
    public enum Relation {
        EQUAL,
        UNEQUAL,
        BELOW,
        AT_MOST,
        ABOVE,
        AT_LEAST;

        /** As in EPANET, the strict relations hold from the margin before the value, and the others from that past it. */
        boolean holds(double excess, double margin) {
            return switch (this) {
                case EQUAL -> Math.abs(excess) <= margin;
                case UNEQUAL -> Math.abs(excess) >= margin;
                case BELOW -> excess <= margin;
                case AT_MOST -> excess <= -margin;
                case ABOVE -> excess >= -margin;
                case AT_LEAST -> excess >= margin;
            };
        }
    }

    /** @param element a node or a link; -1 for the system */
    public record Condition(Quantity quantity, int element, Relation relation, double value, double margin) {}

    /** Tells a link what to be. */
    public record Action(int link, Command command) {}
}
