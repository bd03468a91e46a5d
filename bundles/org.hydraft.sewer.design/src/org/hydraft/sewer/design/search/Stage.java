package org.hydraft.sewer.design.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.hydraft.sewer.design.rules.Barrier;
import org.hydraft.sewer.design.rules.Corridor;
import org.hydraft.sewer.design.rules.Laid;
import org.hydraft.sewer.design.rules.Range;
import org.hydraft.sewer.design.rules.Rules;
import org.hydraft.sewer.model.layout.Place;
import org.hydraft.sewer.model.layout.Reach;
import org.hydraft.sewer.model.norms.SewerPrice;

/**
 * One reach of the dynamic programme: the least cost of it and all upstream, by its size and the level of its end.
 *
 * <p>A state is dropped when one that is no larger and no lower is cheaper by the cost of a drop, since that one can
 * stand in for it whatever follows. So the optimum is kept, and few of the millimetres of depth are visited.
 */
final class Stage {
    /** How to get back from each end of one corridor: to its start, and from there to the state of each entering reach. */
    record WayBack(Corridor corridor, int lowestEndMm, Runs starts, List<Runs> entering) {}

    private final Rules rules;
    private final Junction junction;

    /** By how much a state must be dearer to be dropped. */
    private final double margin;

    final List<Arrivals.Size> sizes = new ArrayList<>();
    final List<WayBack> ways = new ArrayList<>();

    /** @param keepAll for a reach before a locked size, which may need a lift that only a deep arrival makes possible */
    Stage(Rules rules, Junction junction, boolean keepAll) {
        this.rules = rules;
        this.junction = junction;
        this.margin = keepAll ? Curve.NEVER : rules.settings().getDropCost();
    }

    /** Corridors come by rising size. */
    void add(Corridor corridor) {
        Reach reach = corridor.duty().reach();
        IntToDoubleFunction startPrice = halfPrice(corridor, reach.from());
        IntToDoubleFunction endPrice = halfPrice(corridor, reach.to());
        Range ends = usefulEnds(corridor, endPrice);
        double leastCost = junction.leastCost
                + startPrice.applyAsDouble(corridor.starts().high())
                + endPrice.applyAsDouble(ends.high());
        if (isBeaten(ends.high(), leastCost)) {
            return;
        }
        Range starts = corridor.starts()
                .within(
                        ends.low() + corridor.falls().low(),
                        ends.high() + corridor.falls().high());
        int[][] states = new int[junction.reaches()][starts.size()];
        double[] startCosts = junction.cross(corridor, starts, states);
        for (int i = 0; i < startCosts.length; i++) {
            startCosts[i] += startPrice.applyAsDouble(starts.low() + i);
        }
        int[] from = new int[ends.size()];
        double[] costs = along(corridor, new Curve(starts.low(), startCosts), ends, from);
        for (int i = 0; i < costs.length; i++) {
            costs[i] += endPrice.applyAsDouble(ends.low() + i);
        }
        Range kept = unbeaten(new Curve(ends.low(), costs));
        if (!kept.isEmpty()) {
            int first = kept.low() - ends.low();
            sizes.add(new Arrivals.Size(
                    corridor.diameterMm(),
                    new Curve(kept.low(), Arrays.copyOfRange(costs, first, first + kept.size()))));
            ways.add(new WayBack(
                    corridor,
                    kept.low(),
                    new Runs(from, ends.low()),
                    Arrays.stream(states)
                            .map(ofReach -> new Runs(ofReach, starts.low()))
                            .toList()));
        }
    }

    private IntToDoubleFunction halfPrice(Corridor corridor, Place place) {
        SewerPrice.ByDepth price = rules.price(corridor.diameterMm());
        double halfM = corridor.duty().reach().lengthM() / 2;
        double datumDepthM = corridor.depthM(place, 0);
        return crownMm -> halfM * price.at(datumDepthM - crownMm * 0.001);
    }

    /** Down to where the digging costs more than a drop, from the highest end that every arrival can reach. */
    private Range usefulEnds(Corridor corridor, IntToDoubleFunction endPrice) {
        Range ends = corridor.ends()
                .within(
                        corridor.starts().low() - corridor.falls().high(),
                        corridor.starts().high() - corridor.falls().low());
        Optional<Laid> following = corridor.shallowest(junction.lowestCrownMm);
        if (following.isEmpty() || !corridor.barriers().isEmpty()) {
            return ends;
        }
        double dearest = endPrice.applyAsDouble(following.get().crownEndMm()) + margin;
        int useful = following.get().crownEndMm();
        for (int step = Integer.highestOneBit(ends.size()); step > 0; step /= 2) {
            useful -= endPrice.applyAsDouble(useful - step) <= dearest ? step : 0;
        }
        return ends.within(useful, ends.high());
    }

    /** The slopes allowed make a sliding window over the starts. */
    private static double[] along(Corridor corridor, Curve starts, Range ends, int[] from) {
        double[] costs = new double[ends.size()];
        List<Barrier> barriers = corridor.barriers();
        int leastFall = corridor.falls().low();
        int mostFall = corridor.falls().high();
        for (int i = 0; i < costs.length; i++) {
            int end = ends.low() + i;
            from[i] = barriers.isEmpty()
                    ? starts.cheapest(end + leastFall, end + mostFall)
                    : clearStart(starts, new Range(end + leastFall, end + mostFall), end, barriers);
            costs[i] = starts.at(from[i]);
        }
        return costs;
    }

    /** Each barrier cuts the window in two: the starts that pass under it, and those that pass over. */
    private static int clearStart(Curve starts, Range window, int end, List<Barrier> barriers) {
        if (barriers.isEmpty() || window.isEmpty()) {
            return starts.cheapest(window.low(), window.high());
        }
        List<Barrier> rest = barriers.subList(1, barriers.size());
        int under =
                clearStart(starts, window.within(window.low(), barriers.get(0).highestStartUnder(end)), end, rest);
        int over = clearStart(starts, window.within(barriers.get(0).lowestStartOver(end), window.high()), end, rest);
        return starts.at(under) < starts.at(over) ? under : over;
    }

    private Range unbeaten(Curve curve) {
        int high = curve.high;
        while (high >= curve.low && isBeaten(high, curve.at(high))) {
            high--;
        }
        int low = curve.low;
        while (low < high && (curve.at(low) > curve.leastFrom(low) + margin || isBeaten(low, curve.at(low)))) {
            low++;
        }
        return new Range(low, high);
    }

    /** By a smaller size. */
    private boolean isBeaten(int level, double cost) {
        for (Arrivals.Size smaller : sizes) {
            if (cost > smaller.costs().leastFrom(level) + margin) {
                return true;
            }
        }
        return cost == Curve.NEVER;
    }
}
