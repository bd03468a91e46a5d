package org.hydraft.numerics.sparse;

import java.util.Arrays;
import org.hydraft.numerics.graph.Graph;

/**
 * The factorisation A = L·U of a matrix whose pattern is symmetric though its values are not. There is no pivoting, so
 * the matrix should be diagonally dominant by rows or by columns. It serves one thread.
 */
public final class SparseLu {
    private final Graph graph;
    private final CholeskyPattern pattern;
    private final double[] lower;
    /** The rows of U, stored as the columns of L are. */
    private final double[] upper;

    private final double[] pivots;
    private final double[] denseLower;
    private final double[] denseUpper;
    /** Of each finished column, its first entry that has yet to be applied to a later column. */
    private final int[] cursor;
    /** The finished columns, in linked lists by the row of their cursor. */
    private final int[] firstWaiting;

    private final int[] nextWaiting;

    public SparseLu(Graph graph) {
        this.graph = graph;
        pattern = new CholeskyPattern(graph);
        int size = graph.nodeCount();
        lower = new double[pattern.entryCount()];
        upper = new double[pattern.entryCount()];
        pivots = new double[size];
        denseLower = new double[size];
        denseUpper = new double[size];
        cursor = new int[size];
        firstWaiting = new int[size];
        nextWaiting = new int[size];
    }

    /**
     * @param forward by edge, the entry in the row of its first node and the column of its second
     * @param backward by edge, the entry opposite
     * @return false if a pivot is zero or not a number; nothing can then be solved
     */
    public boolean factorise(double[] diagonal, double[] forward, double[] backward) {
        Arrays.fill(lower, 0);
        Arrays.fill(upper, 0);
        Arrays.fill(firstWaiting, -1);
        for (int edge = 0; edge < forward.length; edge++) {
            int entry = pattern.entryOfEdge[edge];
            if (entry >= 0) {
                boolean rising = pattern.place[graph.from(edge)] < pattern.place[graph.to(edge)];
                upper[entry] += rising ? forward[edge] : backward[edge];
                lower[entry] += rising ? backward[edge] : forward[edge];
            }
        }
        for (int node = 0; node < diagonal.length; node++) {
            pivots[pattern.place[node]] = diagonal[node];
        }
        for (int column = 0; column < pivots.length; column++) {
            finish(column);
            if (!(Math.abs(pivots[column]) > 0)) {
                return false;
            }
        }
        return true;
    }

    private void finish(int column) {
        int[] rowOf = pattern.rowOf;
        int[] start = pattern.columnStart;
        for (int entry = start[column]; entry < start[column + 1]; entry++) {
            denseLower[rowOf[entry]] = lower[entry];
            denseUpper[rowOf[entry]] = upper[entry];
        }
        int earlier = firstWaiting[column];
        while (earlier >= 0) {
            int following = nextWaiting[earlier];
            int at = cursor[earlier];
            double left = lower[at];
            double above = upper[at];
            pivots[column] -= left * above;
            for (int entry = at + 1, end = start[earlier + 1]; entry < end; entry++) {
                denseLower[rowOf[entry]] -= lower[entry] * above;
                denseUpper[rowOf[entry]] -= upper[entry] * left;
            }
            await(earlier, at + 1);
            earlier = following;
        }
        for (int entry = start[column]; entry < start[column + 1]; entry++) {
            lower[entry] = denseLower[rowOf[entry]] / pivots[column];
            upper[entry] = denseUpper[rowOf[entry]];
        }
        await(column, start[column]);
    }

    private void await(int column, int entry) {
        if (entry < pattern.columnStart[column + 1]) {
            cursor[column] = entry;
            nextWaiting[column] = firstWaiting[pattern.rowOf[entry]];
            firstWaiting[pattern.rowOf[entry]] = column;
        }
    }

    /** The solution, by node, for that right-hand side. */
    public double[] solve(double[] loads) {
        int[] start = pattern.columnStart;
        double[] placed = new double[loads.length];
        for (int node = 0; node < loads.length; node++) {
            placed[pattern.place[node]] = loads[node];
        }
        for (int step = 0; step < placed.length; step++) {
            for (int entry = start[step]; entry < start[step + 1]; entry++) {
                placed[pattern.rowOf[entry]] -= lower[entry] * placed[step];
            }
        }
        for (int step = placed.length - 1; step >= 0; step--) {
            for (int entry = start[step]; entry < start[step + 1]; entry++) {
                placed[step] -= upper[entry] * placed[pattern.rowOf[entry]];
            }
            placed[step] /= pivots[step];
        }
        return Arrays.stream(pattern.place).mapToDouble(place -> placed[place]).toArray();
    }
}
