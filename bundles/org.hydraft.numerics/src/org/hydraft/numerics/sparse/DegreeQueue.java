package org.hydraft.numerics.sparse;

import java.util.Arrays;

/** Nodes in buckets by their degree, each bucket a doubly linked list. */
final class DegreeQueue {
    private final int[] first;
    private final int[] next;
    private final int[] previous;
    private final int[] degreeOf;
    private int least;

    DegreeQueue(int nodeCount) {
        first = new int[nodeCount + 1];
        next = new int[nodeCount];
        previous = new int[nodeCount];
        degreeOf = new int[nodeCount];
        Arrays.fill(first, -1);
    }

    void add(int node, int degree) {
        degreeOf[node] = degree;
        previous[node] = -1;
        next[node] = first[degree];
        if (first[degree] >= 0) {
            previous[first[degree]] = node;
        }
        first[degree] = node;
        least = Math.min(least, degree);
    }

    void remove(int node) {
        if (previous[node] >= 0) {
            next[previous[node]] = next[node];
        } else {
            first[degreeOf[node]] = next[node];
        }
        if (next[node] >= 0) {
            previous[next[node]] = previous[node];
        }
    }

    int removeLeast() {
        while (first[least] < 0) {
            least++;
        }
        int node = first[least];
        remove(node);
        return node;
    }
}
