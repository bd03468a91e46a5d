package org.hydraft.numerics.sparse;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hydraft.numerics.graph.Graph;

/**
 * An order of elimination that makes little fill: approximate minimum degree on the quotient graph, after Amestoy, Davis
 * and Duff (1996). An eliminated node becomes an element, which stands for the clique of its neighbours.
 */
final class MinimumDegree {
    private static final int[] NONE = {};

    /** Of a variable, its neighbouring variables; of an element, its members. Either may hold stale entries. */
    private final int[][] variables;

    private final int[][] elements;
    /** How many indistinguishable nodes a variable stands for; 0 once it is eliminated or merged. */
    private final int[] weight;
    /** The weight of an element's members; 0 once another element has absorbed it. */
    private final int[] elementWeight;
    /** The weight of an element's members outside the newest element. */
    private final int[] outside;

    private final int[] seenAt;
    private final int[] nextMerged;
    private final int[] lastMerged;
    private final int[] scratch;
    private final DegreeQueue queue;
    private int stamp;

    private MinimumDegree(Graph graph) {
        int count = graph.nodeCount();
        variables = new int[count][];
        elements = new int[count][];
        weight = new int[count];
        elementWeight = new int[count];
        outside = new int[count];
        seenAt = new int[count];
        nextMerged = new int[count];
        lastMerged = IntStream.range(0, count).toArray();
        scratch = new int[count];
        queue = new DegreeQueue(count);
        Arrays.fill(weight, 1);
        Arrays.fill(elements, NONE);
        Arrays.fill(nextMerged, -1);
        for (int node = 0; node < count; node++) {
            int[] neighbours = graph.edgesAt(node);
            for (int i = 0; i < neighbours.length; i++) {
                neighbours[i] = graph.other(neighbours[i], node);
            }
            seenAt[node] = ++stamp;
            variables[node] = Arrays.copyOf(scratch, collect(neighbours, 0));
            queue.add(node, variables[node].length);
        }
    }

    /** The nodes in the order in which to eliminate them. */
    static int[] order(Graph graph) {
        MinimumDegree search = new MinimumDegree(graph);
        int[] order = new int[graph.nodeCount()];
        int done = 0;
        while (done < order.length) {
            int pivot = search.queue.removeLeast();
            for (int node = pivot; node >= 0; node = search.nextMerged[node]) {
                order[done++] = node;
            }
            search.eliminate(pivot, order.length - done);
        }
        return order;
    }

    /** Appends to the scratch list the live variables that this stamp has not met, and returns its size. */
    private int collect(int[] nodes, int sizeSoFar) {
        int size = sizeSoFar;
        for (int node : nodes) {
            if (weight[node] > 0 && seenAt[node] != stamp) {
                seenAt[node] = stamp;
                scratch[size++] = node;
            }
        }
        return size;
    }

    private void eliminate(int pivot, int remaining) {
        weight[pivot] = 0;
        stamp++;
        int size = collect(variables[pivot], 0);
        for (int element : elements[pivot]) {
            size = collect(variables[element], size);
            elementWeight[element] = 0;
            variables[element] = NONE;
        }
        int[] members = Arrays.copyOf(scratch, size);
        variables[pivot] = members;
        for (int member : members) {
            queue.remove(member);
            elementWeight[pivot] += weight[member];
            measureOutside(member);
        }
        long[] signatures = new long[size];
        for (int i = 0; i < size; i++) {
            signatures[i] = (long) prune(members[i], pivot) << Integer.SIZE | members[i];
        }
        mergeTwins(signatures);
        for (int member : members) {
            if (weight[member] > 0) {
                queue.add(member, Math.min(remaining, reach(member, pivot)) - weight[member]);
            }
        }
    }

    private void measureOutside(int member) {
        for (int element : elements[member]) {
            if (seenAt[element] != stamp) {
                seenAt[element] = stamp;
                outside[element] = elementWeight[element];
            }
            outside[element] -= weight[member];
        }
    }

    /** Drops what the new element covers from a member's lists, and returns a hash of what is left. */
    private int prune(int member, int pivot) {
        int hash = 0;
        int size = 0;
        for (int element : elements[member]) {
            if (outside[element] > 0) {
                scratch[size++] = element;
                hash += element;
            }
        }
        scratch[size++] = pivot;
        elements[member] = Arrays.copyOf(scratch, size);
        size = 0;
        for (int variable : variables[member]) {
            if (weight[variable] > 0 && seenAt[variable] != stamp) {
                scratch[size++] = variable;
                hash += variable;
            }
        }
        variables[member] = Arrays.copyOf(scratch, size);
        return hash;
    }

    /** Members with the same neighbours are eliminated together. Elements are listed by age, so lists compare as sets. */
    private void mergeTwins(long[] signatures) {
        Arrays.sort(signatures);
        int kept = -1;
        for (long signature : signatures) {
            int member = (int) signature;
            if (kept >= 0
                    && Arrays.equals(elements[kept], elements[member])
                    && Arrays.equals(variables[kept], variables[member])) {
                weight[kept] += weight[member];
                weight[member] = 0;
                nextMerged[lastMerged[kept]] = member;
                lastMerged[kept] = lastMerged[member];
            } else {
                kept = member;
            }
        }
    }

    /** An upper bound on the weight of a member and its neighbours. */
    private int reach(int member, int pivot) {
        int reach = 0;
        for (int element : elements[member]) {
            reach += element == pivot ? elementWeight[pivot] : outside[element];
        }
        for (int variable : variables[member]) {
            reach += weight[variable];
        }
        return reach;
    }
}
