package org.hydraft.sewer.design.search;

import java.util.stream.IntStream;

/**
 * Costs by level, which tell the cheapest level of any range in constant time. That is at an end of the range or in a
 * valley within it, and valleys are few, so only they are kept in a sparse table.
 */
final class Curve {
    static final double NEVER = Double.POSITIVE_INFINITY;

    /** No level; its cost is {@link #NEVER}. */
    static final int NONE = Integer.MIN_VALUE / 2;

    final int low;
    final int high;
    private final double[] costs;

    /** By index, how many valleys lie before it. */
    private final int[] valleysBefore;

    /** The index of the cheapest of 1, 2, 4 … valleys from each one on. */
    private final int[][] valleys;

    Curve(int low, double[] costs) {
        this.low = low;
        this.high = low + costs.length - 1;
        this.costs = costs;
        valleysBefore = new int[costs.length + 1];
        IntStream.Builder found = IntStream.builder();
        int count = 0;
        for (int i = 1; i < costs.length; i++) {
            if (i + 1 < costs.length && costs[i] < costs[i + 1] && costs[i] <= costs[i - 1]) {
                found.add(i);
                count++;
            }
            valleysBefore[i + 1] = count;
        }
        valleys = new int[Integer.SIZE - Integer.numberOfLeadingZeros(count)][];
        for (int power = 0; power < valleys.length; power++) {
            valleys[power] = power == 0 ? found.build().toArray() : doubled(valleys[power - 1], 1 << power - 1);
        }
    }

    private int[] doubled(int[] halves, int span) {
        int[] wholes = new int[halves.length - span];
        for (int i = 0; i < wholes.length; i++) {
            wholes[i] = better(halves[i], halves[i + span]);
        }
        return wholes;
    }

    /** Of equals, the higher. */
    private int better(int lower, int higher) {
        return costs[lower] < costs[higher] ? lower : higher;
    }

    double at(int level) {
        return level < low || level > high ? NEVER : costs[level - low];
    }

    /** {@link #NONE} if the range lies outside. */
    int cheapest(int from, int to) {
        if (from > to || from > high || to < low) {
            return NONE;
        }
        int first = Math.max(from, low) - low;
        int last = Math.min(to, high) - low;
        int best = first;
        int count = valleysBefore[last + 1] - valleysBefore[first];
        if (count > 0) {
            int power = Integer.SIZE - 1 - Integer.numberOfLeadingZeros(count);
            int[] row = valleys[power];
            best = better(first, better(row[valleysBefore[first]], row[valleysBefore[last + 1] - (1 << power)]));
        }
        return low + better(best, last);
    }

    /** The least cost at that level or higher. */
    double leastFrom(int level) {
        return at(cheapest(level, high));
    }
}
