package org.hydraft.numerics.sparse;

import java.util.Arrays;

/** The factorisation A = L·D·Lᵀ on a fixed pattern. It allocates nothing after it is made, and serves one thread. */
public final class SparseCholesky {
    private final CholeskyPattern pattern;
    private final double[] lower;
    private final double[] pivots;
    private final double[] dense;
    /** Of each finished column, its first entry that has yet to be applied to a later column. */
    private final int[] cursor;
    /** The finished columns, in linked lists by the row of their cursor. */
    private final int[] firstWaiting;

    private final int[] nextWaiting;

    public SparseCholesky(CholeskyPattern pattern) {
        this.pattern = pattern;
        int size = pattern.place.length;
        lower = new double[pattern.entryCount()];
        pivots = new double[size];
        dense = new double[size];
        cursor = new int[size];
        firstWaiting = new int[size];
        nextWaiting = new int[size];
    }

    /**
     * @param diagonal by node
     * @param offDiagonal by edge; those of parallel edges add up, and those of loops are ignored
     * @return false if the matrix is not positive definite; nothing can then be solved
     */
    public boolean factorise(double[] diagonal, double[] offDiagonal) {
        Arrays.fill(lower, 0);
        Arrays.fill(firstWaiting, -1);
        for (int edge = 0; edge < offDiagonal.length; edge++) {
            if (pattern.entryOfEdge[edge] >= 0) {
                lower[pattern.entryOfEdge[edge]] += offDiagonal[edge];
            }
        }
        for (int node = 0; node < diagonal.length; node++) {
            pivots[pattern.place[node]] = diagonal[node];
        }
        for (int column = 0; column < pivots.length; column++) {
            if (!finishColumn(column)) {
                return false;
            }
        }
        return true;
    }

    /** Left-looking: a column takes the updates of the earlier columns that have an entry in its row. */
    private boolean finishColumn(int column) {
        int[] rowOf = pattern.rowOf;
        int[] start = pattern.columnStart;
        for (int entry = start[column]; entry < start[column + 1]; entry++) {
            dense[rowOf[entry]] = lower[entry];
        }
        double pivot = pivots[column];
        int earlier = firstWaiting[column];
        while (earlier >= 0) {
            int following = nextWaiting[earlier];
            int at = cursor[earlier];
            int end = start[earlier + 1];
            double factor = lower[at] * pivots[earlier];
            pivot -= factor * lower[at];
            for (int entry = at + 1; entry < end; entry++) {
                dense[rowOf[entry]] -= factor * lower[entry];
            }
            enqueue(earlier, at + 1);
            earlier = following;
        }
        pivots[column] = pivot;
        for (int entry = start[column]; entry < start[column + 1]; entry++) {
            lower[entry] = dense[rowOf[entry]] / pivot;
        }
        enqueue(column, start[column]);
        return pivot > 0;
    }

    private void enqueue(int column, int entry) {
        if (entry < pattern.columnStart[column + 1]) {
            int row = pattern.rowOf[entry];
            cursor[column] = entry;
            nextWaiting[column] = firstWaiting[row];
            firstWaiting[row] = column;
        }
    }

    /** Replaces the right-hand side, by node, with the solution. */
    public void solve(double[] values) {
        int[] rowOf = pattern.rowOf;
        int[] start = pattern.columnStart;
        for (int node = 0; node < values.length; node++) {
            dense[pattern.place[node]] = values[node];
        }
        for (int column = 0; column < dense.length; column++) {
            double known = dense[column];
            for (int entry = start[column]; entry < start[column + 1]; entry++) {
                dense[rowOf[entry]] -= lower[entry] * known;
            }
        }
        for (int column = dense.length - 1; column >= 0; column--) {
            double value = dense[column] / pivots[column];
            for (int entry = start[column]; entry < start[column + 1]; entry++) {
                value -= lower[entry] * dense[rowOf[entry]];
            }
            dense[column] = value;
        }
        for (int node = 0; node < values.length; node++) {
            values[node] = dense[pattern.place[node]];
        }
    }
}
