package org.hydraft.numerics.sparse;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hydraft.numerics.graph.Graph;

/**
 * Where the factor of a symmetric matrix has its entries, in a fill-reducing order. The matrix has a diagonal entry for
 * each node of a graph and a pair of entries for each edge. Immutable, so any number of factorisations may share it.
 */
public final class CholeskyPattern {
    /** The place of each node in the order of elimination. */
    final int[] place;
    /** Column j of the factor, without its diagonal, lies from {@code columnStart[j]} on, its rows ascending. */
    final int[] columnStart;

    final int[] rowOf;
    /** The entry of each edge; -1 for a loop. */
    final int[] entryOfEdge;

    private final Graph graph;
    private final int[] order;

    public CholeskyPattern(Graph graph) {
        this.graph = graph;
        order = MinimumDegree.order(graph);
        int size = order.length;
        place = new int[size];
        for (int i = 0; i < size; i++) {
            place[order[i]] = i;
        }
        columnStart = new int[size + 1];
        forEachEntry((row, column) -> columnStart[column + 1]++);
        for (int column = 0; column < size; column++) {
            columnStart[column + 1] += columnStart[column];
        }
        rowOf = new int[columnStart[size]];
        int[] next = columnStart.clone();
        forEachEntry((row, column) -> rowOf[next[column]++] = row);
        entryOfEdge = IntStream.range(0, graph.edgeCount()).map(this::entryOf).toArray();
    }

    private interface EntryVisitor {
        void visit(int row, int column);
    }

    /** Row by row: the entries of a row lie on the paths from its neighbours up the elimination tree. */
    private void forEachEntry(EntryVisitor visitor) {
        int[] parent = new int[order.length];
        int[] seenInRow = new int[order.length];
        for (int row = 0; row < order.length; row++) {
            parent[row] = -1;
            seenInRow[row] = row;
            for (int edge : graph.edgesAt(order[row])) {
                int column = place[graph.other(edge, order[row])];
                while (column < row && seenInRow[column] != row) {
                    seenInRow[column] = row;
                    visitor.visit(row, column);
                    if (parent[column] < 0) {
                        parent[column] = row;
                    }
                    column = parent[column];
                }
            }
        }
    }

    private int entryOf(int edge) {
        int column = Math.min(place[graph.from(edge)], place[graph.to(edge)]);
        int row = Math.max(place[graph.from(edge)], place[graph.to(edge)]);
        return row == column ? -1 : Arrays.binarySearch(rowOf, columnStart[column], columnStart[column + 1], row);
    }

    /** The number of entries of the factor below its diagonal. */
    public int entryCount() {
        return rowOf.length;
    }
}
