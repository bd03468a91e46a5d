package org.hydraft.water.model.operation;

import org.hydraft.core.schema.Inputs;
import org.hydraft.water.model.network.LoadCase;
import org.hydraft.water.model.network.RunSettings;
import org.hydraft.water.model.network.StorageTank;
import org.hydraft.water.model.network.WaterNode;

/** When a network runs over time, and what its cases are then called. */
public final class TimedRuns {
    private TimedRuns() {}

    /** It has a duration and a known head, and nothing that makes design cases. */
    public static boolean isAsked(Inputs inputs) {
        return inputs.settings(RunSettings.class).getDurationH() != null
                && inputs.rows(LoadCase.class).isEmpty()
                && (!inputs.rows(StorageTank.class).isEmpty()
                        || inputs.rows(WaterNode.class).stream().anyMatch(node -> node.getFixedHeadM() != null));
    }

    /** {@code 168:00}, with seconds only where there are some. */
    public static String caseOf(long timeS) {
        String text = timeS / 3600 + twoDigits(timeS / 60 % 60);
        return timeS % 60 == 0 ? text : text + twoDigits(timeS % 60);
    }

    private static String twoDigits(long number) {
        return (number < 10 ? ":0" : ":") + number;
    }

    public static long seconds(double hours) {
        return Math.round(3600 * hours);
    }
}
