package org.hydraft.numerics.graph;

import java.util.Arrays;
import java.util.function.IntPredicate;

/** The ways of fewest edges from some roots, found by breadth-first search. */
public final class SearchTree {
    private final Graph graph;
    private final int[] parentEdge;
    private final int[] depth;
    private final int[] order;
    private int reached;

    private SearchTree(Graph graph) {
        this.graph = graph;
        parentEdge = new int[graph.nodeCount()];
        depth = new int[graph.nodeCount()];
        order = new int[graph.nodeCount()];
        Arrays.fill(parentEdge, -1);
        Arrays.fill(depth, -1);
    }

    /** Spans every part, from its least node. */
    public static SearchTree forest(Graph graph) {
        SearchTree tree = new SearchTree(graph);
        for (int root = 0; root < graph.nodeCount(); root++) {
            if (!tree.reaches(root)) {
                tree.grow(new int[] {root}, edge -> true, -1);
            }
        }
        return tree;
    }

    /** @param roots distinct nodes; each node hangs from the nearest */
    public static SearchTree from(Graph graph, int... roots) {
        SearchTree tree = new SearchTree(graph);
        tree.grow(roots, edge -> true, -1);
        return tree;
    }

    /** Grows over the usable edges only, and no further than it must to reach the goal. */
    public static SearchTree towards(Graph graph, int root, int goal, IntPredicate usable) {
        SearchTree tree = new SearchTree(graph);
        tree.grow(new int[] {root}, usable, goal);
        return tree;
    }

    private void grow(int[] roots, IntPredicate usable, int goal) {
        int next = reached;
        for (int root : roots) {
            depth[root] = 0;
            order[reached++] = root;
        }
        while (next < reached && (goal < 0 || !reaches(goal))) {
            int node = order[next++];
            for (int edge : graph.edgesAt(node)) {
                int child = graph.other(edge, node);
                if (!reaches(child) && usable.test(edge)) {
                    depth[child] = depth[node] + 1;
                    parentEdge[child] = edge;
                    order[reached++] = child;
                }
            }
        }
    }

    public boolean reaches(int node) {
        return depth[node] >= 0;
    }

    /** The edge towards the root; -1 at a root and at a node that is not reached. */
    public int parentEdge(int node) {
        return parentEdge[node];
    }

    public int depth(int node) {
        return depth[node];
    }

    /** The nodes that are reached, each after its parent. */
    public int[] order() {
        return Arrays.copyOf(order, reached);
    }

    /** The edges from a node to its root, in that order. */
    public int[] pathToRoot(int node) {
        int[] path = new int[depth[node]];
        int at = node;
        for (int i = 0; i < path.length; i++) {
            path[i] = parentEdge[at];
            at = graph.other(path[i], at);
        }
        return path;
    }
}
