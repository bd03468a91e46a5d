package org.hydraft.numerics.graph;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** An undirected graph whose edges remember their two ends in order. Parallel edges and loops are allowed. Immutable. */
public final class Graph {
    private final int[] from;
    private final int[] to;
    private final int[] start;
    private final int[] incident;

    public Graph(int nodeCount, int[] from, int[] to) {
        if (from.length != to.length) {
            throw new IllegalArgumentException("Every edge needs two ends");
        }
        this.from = from.clone();
        this.to = to.clone();
        start = new int[nodeCount + 1];
        for (int edge = 0; edge < from.length; edge++) {
            start[from[edge] + 1]++;
            start[to[edge] + 1]++;
        }
        for (int node = 0; node < nodeCount; node++) {
            start[node + 1] += start[node];
        }
        incident = new int[2 * from.length];
        int[] next = start.clone();
        for (int edge = 0; edge < from.length; edge++) {
            incident[next[from[edge]]++] = edge;
            incident[next[to[edge]]++] = edge;
        }
    }

    public int nodeCount() {
        return start.length - 1;
    }

    public int edgeCount() {
        return from.length;
    }

    public int from(int edge) {
        return from[edge];
    }

    public int to(int edge) {
        return to[edge];
    }

    /** The end of the edge that is not this node. */
    public int other(int edge, int node) {
        return from[edge] == node ? to[edge] : from[edge];
    }

    /** 1 if the edge starts at this node, else -1. */
    public int directionFrom(int edge, int node) {
        return from[edge] == node ? 1 : -1;
    }

    public int degree(int node) {
        return start[node + 1] - start[node];
    }

    public int[] edgesAt(int node) {
        return Arrays.copyOfRange(incident, start[node], start[node + 1]);
    }

    /** For each node, the least node of its connected part. */
    public int[] parts() {
        return parts(edge -> true);
    }

    /** The same, where only some of the edges connect. */
    public int[] parts(IntPredicate connects) {
        int[] part = new int[nodeCount()];
        Arrays.fill(part, -1);
        int[] stack = new int[nodeCount()];
        for (int root = 0; root < part.length; root++) {
            int size = 0;
            if (part[root] < 0) {
                part[root] = root;
                stack[size++] = root;
            }
            while (size > 0) {
                int node = stack[--size];
                for (int at = start[node]; at < start[node + 1]; at++) {
                    int next = other(incident[at], node);
                    if (part[next] < 0 && connects.test(incident[at])) {
                        part[next] = root;
                        stack[size++] = next;
                    }
                }
            }
        }
        return part;
    }

    /** For each edge, whether it lies on no cycle, so that removing it splits its part. */
    public boolean[] bridges() {
        SearchTree forest = SearchTree.forest(this);
        boolean[] bridge = new boolean[edgeCount()];
        for (int node : forest.order()) {
            if (forest.parentEdge(node) >= 0) {
                bridge[forest.parentEdge(node)] = true;
            }
        }
        boolean[] inTree = bridge.clone();
        int[] top = IntStream.range(0, nodeCount()).toArray();
        for (int edge = 0; edge < inTree.length; edge++) {
            if (!inTree[edge]) {
                contractCycle(edge, forest, top, bridge);
            }
        }
        return bridge;
    }

    /** Merges the nodes of the cycle that a chord closes, so that no edge of the tree is walked twice. */
    private void contractCycle(int chord, SearchTree forest, int[] top, boolean[] bridge) {
        int one = topOf(from[chord], top);
        int another = topOf(to[chord], top);
        while (one != another) {
            int deeper = forest.depth(one) > forest.depth(another) ? one : another;
            bridge[forest.parentEdge(deeper)] = false;
            top[deeper] = other(forest.parentEdge(deeper), deeper);
            one = topOf(one, top);
            another = topOf(another, top);
        }
    }

    private static int topOf(int node, int[] top) {
        int at = node;
        while (top[at] != at) {
            top[at] = top[top[at]];
            at = top[at];
        }
        return at;
    }

    /** One of the {@link #degree} edges at a node, without the copy that {@link #edgesAt} makes. */
    public int edgeAt(int node, int index) {
        return incident[start[node] + index];
    }
}
