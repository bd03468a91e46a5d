package org.hydraft.sewer.design.rules;

import java.util.List;
import java.util.stream.IntStream;
import org.hydraft.sewer.model.norms.SewerNorms;

/**
 * How a reach follows those that enter its upper manhole.
 *
 * @param drops how many of them fall by more than the free step
 * @param widestMm the largest of them
 */
public record Joint(int dropMm, int liftMm, int drops, double widestMm) {
    /** A smaller rise between crowns is within the rounding of levels, and no lift. */
    public static final int LEAST_LIFT_MM = 3;

    public static Joint of(List<Laid> entering, Laid leaving) {
        int[] stepsMm = entering.stream()
                .mapToInt(each -> each.crownEndMm() - leaving.crownStartMm())
                .toArray();
        int liftMm = -IntStream.of(stepsMm).min().orElse(0);
        double widestMm = entering.stream().mapToDouble(Laid::diameterMm).max().orElse(0);
        if (liftMm >= LEAST_LIFT_MM) {
            return new Joint(0, liftMm, 0, widestMm);
        }
        int drops = (int) IntStream.of(stepsMm)
                .filter(step -> SewerNorms.isDrop(step / 1000.0))
                .count();
        return new Joint(Math.max(0, IntStream.of(stepsMm).max().orElse(0)), 0, drops, widestMm);
    }

    public boolean isLift() {
        return liftMm > 0;
    }

    public double cost(Rules rules, double flowLps) {
        return isLift()
                ? rules.liftCost(flowLps, liftMm / 1000.0)
                : drops * rules.settings().getDropCost();
    }
}
