package org.hydraft.sewer.design.search;

import java.util.ArrayList;
import java.util.List;

/** The cheapest ways in which one reach, with all upstream of it, can arrive at its lower manhole. */
final class Arrivals {
    /** A state is a size and a crown level in one number, so that it rises in step with the level. */
    private static final int LEVELS = 1 << 20;

    /** The costs by the crown level at the end of one corridor. */
    record Size(double diameterMm, Curve costs) {}

    /** The cheapest of some sizes at each level, and its state. */
    record Merged(Curve costs, int[] states) {
        int state(int level) {
            return level == Curve.NONE ? 0 : states[level - costs.low];
        }
    }

    private final List<Size> sizes;
    private final List<Merged> merged = new ArrayList<>();

    /** @param sizes rising, and at least one */
    Arrivals(List<Size> sizes) {
        this.sizes = sizes;
    }

    static int sizeOf(int state) {
        return state / LEVELS;
    }

    /** Above the lowest level of its size. */
    static int heightOf(int state) {
        return state % LEVELS;
    }

    double smallestMm() {
        return sizes.get(0).diameterMm;
    }

    Merged all() {
        return upTo(Double.POSITIVE_INFINITY);
    }

    /** Of the sizes no larger than that, which the smallest must be. */
    Merged upTo(double diameterMm) {
        int count = (int)
                sizes.stream().filter(size -> size.diameterMm <= diameterMm).count();
        while (merged.size() < count) {
            merged.add(merge(merged.size()));
        }
        return merged.get(count - 1);
    }

    private Merged merge(int index) {
        Curve own = sizes.get(index).costs;
        Merged smaller = index == 0 ? new Merged(new Curve(own.low, new double[0]), new int[0]) : merged.get(index - 1);
        int low = Math.min(own.low, smaller.costs.low);
        double[] costs = new double[Math.max(own.high, smaller.costs.high) - low + 1];
        int[] states = new int[costs.length];
        for (int i = 0; i < costs.length; i++) {
            double ownCost = own.at(low + i);
            double smallerCost = smaller.costs.at(low + i);
            if (ownCost < smallerCost) {
                costs[i] = ownCost;
                states[i] = index * LEVELS + low + i - own.low;
            } else {
                costs[i] = smallerCost;
                states[i] = smallerCost < Curve.NEVER ? smaller.state(low + i) : 0;
            }
        }
        return new Merged(new Curve(low, costs), states);
    }
}
