package org.hydraft.numerics.sparse;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hydraft.numerics.graph.Graph;

/**
 * The plan by which a {@link LaplacianSolver} eliminates the nodes of a graph. A short column of the factor pushes its
 * updates to entries that are looked up here once; a long one is pulled by the columns that it updates. Immutable.
 */
public final class LaplacianPattern {
    static final int LONGEST_PUSHED = 7;

    /** So many long columns with the same rows are pulled in one pass. */
    static final int PANEL = 4;

    final int[] columnStart;
    final int[] rowOf;
    final int[] columnOf;

    /** A loop has the entry after the last. */
    final int[] entryOfEdge;

    /** For each pair of entries of each short column in turn, the entry that it adds to. */
    final int[] targets;

    /** The entries of long columns, row by row. The first of a panel is stored as its complement. */
    final int[] pulled;

    final int[] pulledStart;
    private final int[] place;

    public LaplacianPattern(Graph graph) {
        CholeskyPattern pattern = new CholeskyPattern(graph);
        place = pattern.place;
        columnStart = pattern.columnStart;
        rowOf = pattern.rowOf;
        entryOfEdge = pattern.entryOfEdge;
        Arrays.setAll(entryOfEdge, edge -> entryOfEdge[edge] < 0 ? rowOf.length : entryOfEdge[edge]);
        columnOf = new int[rowOf.length];
        for (int column = 0; column < place.length; column++) {
            Arrays.fill(columnOf, columnStart[column], columnStart[column + 1], column);
        }
        targets = findTargets();
        pulledStart = new int[place.length + 1];
        pulled = findPulled();
        markPanels();
    }

    /** The index of a node in the arrays that the solver takes. */
    public int placeOf(int node) {
        return place[node];
    }

    private int length(int column) {
        return columnStart[column + 1] - columnStart[column];
    }

    private int[] findTargets() {
        IntStream.Builder found = IntStream.builder();
        for (int entry = 0; entry < rowOf.length; entry++) {
            if (length(columnOf[entry]) <= LONGEST_PUSHED) {
                int target = columnStart[rowOf[entry]];
                for (int other = entry + 1; other < columnStart[columnOf[entry] + 1]; other++) {
                    while (rowOf[target] != rowOf[other]) {
                        target++;
                    }
                    found.add(target);
                }
            }
        }
        return found.build().toArray();
    }

    private int[] findPulled() {
        int[] entries = IntStream.range(0, rowOf.length)
                .filter(entry -> length(columnOf[entry]) > LONGEST_PUSHED && tail(entry) > 0)
                .toArray();
        for (int entry : entries) {
            pulledStart[rowOf[entry] + 1]++;
        }
        for (int row = 0; row < place.length; row++) {
            pulledStart[row + 1] += pulledStart[row];
        }
        int[] next = pulledStart.clone();
        int[] byRow = new int[entries.length];
        for (int entry : entries) {
            byRow[next[rowOf[entry]]++] = entry;
        }
        return byRow;
    }

    private int tail(int entry) {
        return columnStart[columnOf[entry] + 1] - entry - 1;
    }

    private void markPanels() {
        for (int row = 0; row < place.length; row++) {
            int alike = 1;
            for (int at = pulledStart[row] + 1; at < pulledStart[row + 1]; at++) {
                alike = alike < PANEL && haveSameTail(pulled[at - 1], pulled[at]) ? alike + 1 : 1;
                if (alike == PANEL) {
                    pulled[at - PANEL + 1] = ~pulled[at - PANEL + 1];
                }
            }
        }
    }

    /** The rows of a column are among those of its parent, so equal counts mean equal rows. */
    private boolean haveSameTail(int entry, int later) {
        return rowOf[columnStart[columnOf[entry]]] == columnOf[later] && tail(entry) == tail(later);
    }
}
