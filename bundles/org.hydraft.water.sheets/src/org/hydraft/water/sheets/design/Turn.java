package org.hydraft.water.sheets.design;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.model.geometry.Polyline;
import org.hydraft.water.model.network.WaterPipe;

/**
 * A bend of a pipe in plan.
 *
 * @param number from 1, through the whole network
 * @param share of the pipe's length, from its first node
 * @param angleDeg by which the pipe leaves its line
 */
public record Turn(int number, WaterPipe pipe, PlanPoint at, double share, double angleDeg) {
    /** The joints take up a slighter bend. */
    private static final double LEAST_DEG = 3;

    public static Map<WaterPipe, List<Turn>> byPipe(Design design) {
        return byPipe(design.pipes());
    }

    public static Map<WaterPipe, List<Turn>> byPipe(List<WaterPipe> pipes) {
        Map<WaterPipe, List<Turn>> turns = new LinkedHashMap<>();
        int count = 0;
        for (WaterPipe pipe : pipes) {
            List<PlanPoint> course =
                    Polyline.of(pipe).points().stream().distinct().toList();
            double wholeM = new Polyline(course).lengthM();
            double runM = 0;
            for (int i = 1; i < course.size() - 1; i++) {
                runM += course.get(i - 1).distanceM(course.get(i));
                double change =
                        bearingDeg(course.get(i), course.get(i + 1)) - bearingDeg(course.get(i - 1), course.get(i));
                double angleDeg = Math.abs(Math.IEEEremainder(change, 360));
                if (angleDeg >= LEAST_DEG) {
                    count++;
                    turns.computeIfAbsent(pipe, key -> new ArrayList<>())
                            .add(new Turn(count, pipe, course.get(i), runM / wholeM, angleDeg));
                }
            }
        }
        return turns;
    }

    private static double bearingDeg(PlanPoint from, PlanPoint to) {
        return Math.toDegrees(Math.atan2(to.yM() - from.yM(), to.xM() - from.xM()));
    }

    public Text name() {
        return Messages.of(Turn.class).text("turn", number);
    }
}
