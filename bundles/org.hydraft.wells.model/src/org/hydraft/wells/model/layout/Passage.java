package org.hydraft.wells.model.layout;

import java.util.List;
import org.hydraft.model.geometry.PlanPoint;

/**
 * One line of a crossing, between its two end wells. Distances are along the pipe.
 *
 * @param crossing the id of its row
 * @param stretch its index in the {@link Layout}
 * @param levelM of the pavement, the foot of the rail or the river bed
 * @param startM of the casing; under a river, of the level part
 * @param ground distance and level, as x and y, from the first well to the second
 */
public record Passage(
        String crossing,
        int line,
        int stretch,
        PipeSpec spec,
        String firstWell,
        String secondWell,
        double levelM,
        double startM,
        double endM,
        List<PlanPoint> ground) {
    /** The steepest rising leg of an inverted siphon (SNiP 2.04.02-84, 8.61). */
    public static final double STEEPEST_DEG = 20;

    /** Over the pipe of an inverted siphon. */
    public static double bedCoverM(boolean fairway) {
        return fairway ? 1 : 0.5;
    }

    public double firstM() {
        return ground.get(0).xM();
    }

    public double secondM() {
        return ground.get(ground.size() - 1).xM();
    }

    public double groundM(double distanceM) {
        for (int i = 1; i < ground.size(); i++) {
            PlanPoint before = ground.get(i - 1);
            PlanPoint after = ground.get(i);
            if (distanceM <= after.xM() && after.xM() > before.xM()) {
                return before.yM()
                        + (after.yM() - before.yM()) * (distanceM - before.xM()) / (after.xM() - before.xM());
            }
        }
        return ground.get(ground.size() - 1).yM();
    }
}
