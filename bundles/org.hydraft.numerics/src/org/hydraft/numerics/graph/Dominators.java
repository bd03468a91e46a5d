package org.hydraft.numerics.graph;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * For each node of a directed graph, the nodes that cannot be reached from the root without it. By the method of Lengauer
 * and Tarjan, with nearest common ancestors in its second half. Immutable.
 */
public final class Dominators {
    private final Graph graph;

    /** By node, its number in a depth-first search; -1 if it is not reached. The other arrays are by that number. */
    private final int[] numberOf;

    private final int[] nodeOf;
    private final int[] parent;
    private final int[] size;
    private final int[] first;

    /** The nodes, each followed by those that it dominates. */
    private final int[] nested;

    private int reached;

    /** @param graph each edge leads from its first node to its second */
    public Dominators(Graph graph, int root) {
        this.graph = graph;
        numberOf = new int[graph.nodeCount()];
        nodeOf = new int[graph.nodeCount()];
        parent = new int[graph.nodeCount()];
        search(root);
        int[] semi = semidominators();
        for (int number = 1; number < reached; number++) {
            while (parent[number] > semi[number]) {
                parent[number] = parent[parent[number]];
            }
        }
        size = new int[reached];
        first = new int[reached];
        nested = new int[reached];
        nest();
    }

    private void search(int root) {
        Arrays.fill(numberOf, -1);
        int[] nodes = new int[graph.edgeCount() + 1];
        int[] parents = new int[graph.edgeCount() + 1];
        int waiting = 0;
        nodes[waiting++] = root;
        while (waiting > 0) {
            int node = nodes[--waiting];
            if (numberOf[node] < 0) {
                parent[reached] = parents[waiting];
                nodeOf[reached] = node;
                numberOf[node] = reached++;
                for (int edge : graph.edgesAt(node)) {
                    if (numberOf[graph.to(edge)] < 0) {
                        parents[waiting] = numberOf[node];
                        nodes[waiting++] = graph.to(edge);
                    }
                }
            }
        }
    }

    private int[] semidominators() {
        int[] semi = IntStream.range(0, reached).toArray();
        int[] least = semi.clone();
        int[] ancestor = parent.clone();
        int[] path = new int[reached];
        for (int number = reached - 1; number > 0; number--) {
            for (int edge : graph.edgesAt(nodeOf[number])) {
                int before = numberOf[graph.from(edge)];
                if (before >= 0 && before != number) {
                    compress(before, number, ancestor, least, path);
                    semi[number] = Math.min(semi[number], least[before]);
                }
            }
            least[number] = semi[number];
        }
        return semi;
    }

    /** Shortens the way from a node up through those that are done, and keeps the least semidominator on it. */
    private static void compress(int start, int current, int[] ancestor, int[] least, int[] path) {
        int length = 0;
        for (int at = start; ancestor[at] > current; at = ancestor[at]) {
            path[length++] = at;
        }
        while (length > 0) {
            int at = path[--length];
            least[at] = Math.min(least[at], least[ancestor[at]]);
            ancestor[at] = ancestor[ancestor[at]];
        }
    }

    private void nest() {
        Arrays.fill(size, 1);
        for (int number = reached - 1; number > 0; number--) {
            size[parent[number]] += size[number];
        }
        int[] used = new int[reached];
        nested[0] = nodeOf[0];
        for (int number = 1; number < reached; number++) {
            first[number] = first[parent[number]] + 1 + used[parent[number]];
            used[parent[number]] += size[number];
            nested[first[number]] = nodeOf[number];
        }
    }

    public boolean reaches(int node) {
        return numberOf[node] >= 0;
    }

    /** Its place in a depth-first search, in which neighbours mostly follow each other; -1 if it is not reached. */
    public int visitOf(int node) {
        return numberOf[node];
    }

    /** The other nodes that every way from the root reaches only through this one. */
    public IntStream behind(int node) {
        int number = numberOf[node];
        return number < 0 ? IntStream.empty() : Arrays.stream(nested, first[number] + 1, first[number] + size[number]);
    }
}
