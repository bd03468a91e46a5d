package org.hydraft.numerics.sparse;

import java.util.Arrays;

/**
 * Finds the potentials in a network of conductances, some of which lead to the ground. Each pivot is summed from what
 * is left at its node, as Grassmann, Taksar and Heyman do, so nothing is ever subtracted and conductances may differ by
 * any factor. It allocates nothing after it is made, and serves one thread.
 */
public final class LaplacianSolver {
    private final LaplacianPattern pattern;

    /** By entry: the conductance, and once its column is done, its share of the pivot. */
    private final double[] entries;

    private final double[] pivots;
    private final double[] dense;

    public LaplacianSolver(LaplacianPattern pattern) {
        this.pattern = pattern;
        entries = new double[pattern.rowOf.length + 1];
        pivots = new double[pattern.columnStart.length - 1];
        dense = new double[pivots.length];
    }

    /**
     * @param conductances by edge; positive
     * @param toGround by place, and overwritten. Each connected part needs some that is positive
     */
    public void factorise(double[] conductances, double[] toGround) {
        int[] entryOfEdge = pattern.entryOfEdge;
        int[] pulledStart = pattern.pulledStart;
        Arrays.fill(entries, 0);
        for (int edge = 0; edge < entryOfEdge.length; edge++) {
            entries[entryOfEdge[edge]] += conductances[edge];
        }
        int target = 0;
        for (int column = 0; column < pivots.length; column++) {
            if (pulledStart[column] < pulledStart[column + 1]) {
                pull(column);
            }
            int first = pattern.columnStart[column];
            int end = pattern.columnStart[column + 1];
            target = end - first == 3
                    ? eliminateStar(column, first, target, toGround)
                    : eliminate(column, first, end, target, toGround);
        }
    }

    /** Three neighbours are by far the commonest number, and are spared the loops. */
    private int eliminateStar(int column, int first, int target, double[] toGround) {
        double[] values = entries;
        double one = values[first];
        double two = values[first + 1];
        double three = values[first + 2];
        double ground = toGround[column];
        pivots[column] = ground + one + (two + three);
        double inverse = 1 / pivots[column];
        values[pattern.targets[target]] += one * inverse * two;
        values[pattern.targets[target + 1]] += one * inverse * three;
        values[pattern.targets[target + 2]] += two * inverse * three;
        values[first] = one * inverse;
        values[first + 1] = two * inverse;
        values[first + 2] = three * inverse;
        if (ground != 0) {
            passGround(first, first + 3, ground, toGround);
        }
        return target + 3;
    }

    private int eliminate(int column, int first, int end, int firstTarget, double[] toGround) {
        double[] values = entries;
        int[] targets = pattern.targets;
        double ground = toGround[column];
        double pivot = ground;
        for (int entry = first; entry < end; entry++) {
            pivot += values[entry];
        }
        pivots[column] = pivot;
        double inverse = 1 / pivot;
        int target = firstTarget;
        int pushedEnd = end - first <= LaplacianPattern.LONGEST_PUSHED ? end : first;
        for (int entry = first; entry < end; entry++) {
            double share = values[entry] * inverse;
            values[entry] = share;
            for (int other = entry + 1; other < pushedEnd; other++) {
                values[targets[target++]] += share * values[other];
            }
        }
        if (ground != 0) {
            passGround(first, end, ground, toGround);
        }
        return target;
    }

    private void passGround(int first, int end, double ground, double[] toGround) {
        for (int entry = first; entry < end; entry++) {
            toGround[pattern.rowOf[entry]] += entries[entry] * ground;
        }
    }

    private void pull(int column) {
        int[] rowOf = pattern.rowOf;
        int at = pattern.pulledStart[column];
        while (at < pattern.pulledStart[column + 1]) {
            if (pattern.pulled[at] < 0) {
                pullPanel(~pattern.pulled[at], pattern.pulled[at + 1], pattern.pulled[at + 2], pattern.pulled[at + 3]);
                at += LaplacianPattern.PANEL;
            } else {
                pullOne(pattern.pulled[at++]);
            }
        }
        for (int entry = pattern.columnStart[column]; entry < pattern.columnStart[column + 1]; entry++) {
            entries[entry] += dense[rowOf[entry]];
            dense[rowOf[entry]] = 0;
        }
    }

    private double conductanceAt(int entry) {
        return entries[entry] * pivots[pattern.columnOf[entry]];
    }

    private void pullOne(int at) {
        int[] rowOf = pattern.rowOf;
        double factor = conductanceAt(at);
        int end = pattern.columnStart[pattern.columnOf[at] + 1];
        for (int entry = at + 1; entry < end; entry++) {
            dense[rowOf[entry]] += factor * entries[entry];
        }
    }

    private void pullPanel(int a, int b, int c, int d) {
        int[] rowOf = pattern.rowOf;
        double[] values = entries;
        double factorA = conductanceAt(a);
        double factorB = conductanceAt(b);
        double factorC = conductanceAt(c);
        double factorD = conductanceAt(d);
        int count = pattern.columnStart[pattern.columnOf[a] + 1] - a;
        for (int i = 1; i < count; i++) {
            dense[rowOf[a + i]] += factorA * values[a + i]
                    + factorB * values[b + i]
                    + (factorC * values[c + i] + factorD * values[d + i]);
        }
    }

    /** Replaces the inflows, by place, with the potentials. */
    public void solve(double[] values) {
        int[] rowOf = pattern.rowOf;
        int[] columnOf = pattern.columnOf;
        int[] start = pattern.columnStart;
        for (int entry = 0; entry < rowOf.length; entry++) {
            values[rowOf[entry]] += entries[entry] * values[columnOf[entry]];
        }
        for (int column = pivots.length - 1; column >= 0; column--) {
            double value = values[column] / pivots[column];
            for (int entry = start[column + 1] - 1; entry >= start[column]; entry--) {
                value += entries[entry] * values[rowOf[entry]];
            }
            values[column] = value;
        }
    }
}
