package org.hydraft.sewer.design.search;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hydraft.sewer.design.rules.Corridor;
import org.hydraft.sewer.design.rules.Range;
import org.hydraft.sewer.design.rules.Rules;
import org.hydraft.sewer.model.norms.SewerNorms;

/** Carries the costs of the entering reaches across a manhole: by a free step, a drop or a lift. */
final class Junction {
    private final List<Arrivals> entering;
    private final double dropCost;
    private final Optional<Lift> lift;

    /** No way across costs less. */
    final double leastCost;

    /** Below this level, a deeper start only costs more. */
    final int lowestCrownMm;

    Junction(List<Arrivals> entering, Rules rules, double flowLps) {
        this.entering = entering;
        List<Arrivals.Merged> all = entering.stream().map(Arrivals::all).toList();
        dropCost = rules.settings().getDropCost();
        lift = all.isEmpty() || !rules.settings().isLiftStations()
                ? Optional.empty()
                : Optional.of(new Lift(all, rules, flowLps));
        leastCost = all.stream()
                .mapToDouble(each -> each.costs().leastFrom(each.costs().low))
                .sum();
        lowestCrownMm = all.stream().mapToInt(each -> each.costs().low).min().orElse(Integer.MAX_VALUE);
    }

    int reaches() {
        return entering.size();
    }

    /** No smaller pipe can follow without a lift. */
    double leastSizeMm() {
        return entering.stream().mapToDouble(Arrivals::smallestMm).max().orElse(0);
    }

    /** The least cost of all upstream for each start of a corridor; {@code states} gets how each reach then arrives. */
    double[] cross(Corridor corridor, Range starts, int[][] states) {
        double[] costs = new double[starts.size()];
        if (corridor.diameterMm() < leastSizeMm() && !corridor.duty().locks().existing()) {
            Arrays.fill(costs, Curve.NEVER);
        } else {
            for (int k = 0; k < entering.size(); k++) {
                Arrivals reach = entering.get(k);
                // An existing pipe follows a larger one only where none as small as itself can be laid.
                addByGravity(
                        reach.smallestMm() > corridor.diameterMm() ? reach.all() : reach.upTo(corridor.diameterMm()),
                        starts.low(),
                        costs,
                        states[k]);
            }
        }
        lift.ifPresent(station -> station.offer(starts.low(), costs, states));
        return costs;
    }

    private void addByGravity(Arrivals.Merged reach, int firstLevel, double[] costs, int[] states) {
        Curve curve = reach.costs();
        int reached = Math.max(0, Math.min(costs.length, curve.high - firstLevel + 1));
        Arrays.fill(costs, reached, costs.length, Curve.NEVER);
        for (int i = 0; i < reached; i++) {
            int level = firstLevel + i;
            int free = curve.cheapest(level, level + SewerNorms.FREE_STEP_MM);
            int dropped = curve.cheapest(level + SewerNorms.FREE_STEP_MM + 1, curve.high);
            double freeCost = curve.at(free);
            double droppedCost = curve.at(dropped) + dropCost;
            boolean isFree = freeCost <= droppedCost;
            costs[i] += isFree ? freeCost : droppedCost;
            states[i] = reach.state(isFree ? free : dropped);
        }
    }
}
