package org.hydraft.sewer.design.search;

import java.util.List;
import org.hydraft.sewer.design.rules.Joint;
import org.hydraft.sewer.design.rules.Rules;

/** The costs of a lift station, by the crown level of the reach that leaves it. */
final class Lift {
    private final List<Arrivals.Merged> entering;
    private final double fixedCost;
    private final double costPerMm;
    private final int low;

    /** By the highest level that the lowest entering crown may have: the least cost, less that of lifting from {@link #low}. */
    private final double[] costs;

    /** For each entering reach, its state in that cheapest way. */
    private final int[][] states;

    Lift(List<Arrivals.Merged> entering, Rules rules, double flowLps) {
        this.entering = entering;
        fixedCost = rules.liftCost(flowLps, 0);
        costPerMm = (rules.liftCost(flowLps, 1) - fixedCost) / 1000;
        low = entering.stream().mapToInt(each -> each.costs().low).min().orElseThrow();
        costs = new double
                [entering.stream().mapToInt(each -> each.costs().high).min().orElseThrow() - low + 1];
        states = new int[entering.size()][costs.length];
        for (int i = 0; i < costs.length; i++) {
            costs[i] = withLowestAt(i) - costPerMm * i;
            if (i > 0 && costs[i - 1] <= costs[i]) {
                costs[i] = costs[i - 1];
                for (int[] ofReach : states) {
                    ofReach[i] = ofReach[i - 1];
                }
            }
        }
    }

    /** Each reach arrives at that level or higher, and the one that loses least by it arrives just there. */
    private double withLowestAt(int index) {
        int level = low + index;
        double total = 0;
        double leastLoss = Curve.NEVER;
        int lowest = -1;
        for (int k = 0; k < states.length; k++) {
            Arrivals.Merged each = entering.get(k);
            int best = each.costs().cheapest(level, each.costs().high);
            double loss = each.costs().at(level) - each.costs().at(best);
            total += each.costs().at(best);
            states[k][index] = each.state(best);
            if (loss < leastLoss) {
                leastLoss = loss;
                lowest = k;
            }
        }
        if (lowest >= 0) {
            states[lowest][index] = entering.get(lowest).state(level);
        }
        return total + leastLoss;
    }

    /** Takes a lift wherever it is cheaper than what the junction has so far. */
    void offer(int firstLevel, double[] junctionCosts, int[][] junctionStates) {
        for (int i = Math.max(0, low + Joint.LEAST_LIFT_MM - firstLevel); i < junctionCosts.length; i++) {
            int index = Math.min(costs.length - 1, firstLevel + i - Joint.LEAST_LIFT_MM - low);
            double cost = costs[index] + fixedCost + costPerMm * (firstLevel + i - low);
            if (cost < junctionCosts[i]) {
                junctionCosts[i] = cost;
                for (int k = 0; k < states.length; k++) {
                    junctionStates[k][i] = states[k][index];
                }
            }
        }
    }
}
