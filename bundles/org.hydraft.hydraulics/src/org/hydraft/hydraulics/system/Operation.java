package org.hydraft.hydraulics.system;

import java.util.List;

/** The clock of a run, in seconds, and what switches its links. */
public record Operation(Timing timing, List<Control> controls, List<Rule> rules) {
    static final long DAY_S = 86_400;

    /** Steps are positive. */
    public record Timing(
            long durationS,
            long stepS,
            long patternStepS,
            long patternStartS,
            long reportStepS,
            long ruleStepS,
            long startClockS) {

        public long periodAt(long timeS) {
            return (timeS + patternStartS) / patternStepS;
        }

        long clockAt(long timeS) {
            return (timeS + startClockS) % DAY_S;
        }
    }

    /** What sets a control off. */
    public enum Trigger {
        TIME,
        CLOCK_TIME,
        ABOVE,
        BELOW
    }

    /**
     * @param node -1 for a time
     * @param value seconds, or the node's level or pressure in m
     */
    public record Control(int link, Command command, Trigger trigger, int node, double value) {}
}
