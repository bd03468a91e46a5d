package org.hydraft.hydraulics.newton;

import java.util.stream.IntStream;
import org.hydraft.numerics.graph.Graph;

/** Finds the trees and the branches of a {@link Skeleton}, and lays their links out in slots. */
final class Folding {
    final int[] linkOfSlot;
    final int[] nearNode;

    private final Graph graph;
    private final boolean[] kept;
    private final boolean[] laid;

    /** Of each node outside the trees, the number of its links outside them. */
    private final int[] degree;

    /** The exclusive or of those links, which gives the last one, or the other of two. */
    private final int[] mixed;

    private final IntStream.Builder starts = IntStream.builder();
    private int slots;

    Folding(Graph graph, boolean[] keptNodes, int[] keptLinks) {
        this.graph = graph;
        kept = keptNodes.clone();
        laid = new boolean[graph.edgeCount()];
        linkOfSlot = new int[graph.edgeCount()];
        nearNode = new int[graph.edgeCount()];
        degree = IntStream.range(0, graph.nodeCount()).map(graph::degree).toArray();
        mixed = new int[graph.nodeCount()];
        for (int link = 0; link < laid.length; link++) {
            mixed[graph.from(link)] ^= link;
            mixed[graph.to(link)] ^= link;
        }
        for (int link : keptLinks) {
            kept[graph.from(link)] = true;
            kept[graph.to(link)] = true;
        }
        peelTrees();
        for (int link : keptLinks) {
            layBranch(link, graph.from(link));
        }
        for (int link = 0; link < laid.length; link++) {
            layBranch(link, graph.from(link));
            layBranch(link, graph.to(link));
        }
        starts.add(slots);
    }

    /** Leaves take the slots from the last one down. */
    private void peelTrees() {
        int slot = laid.length;
        for (int start = 0; start < degree.length; start++) {
            int leaf = start;
            while (degree[leaf] == 1 && !kept[leaf]) {
                int link = mixed[leaf];
                degree[leaf] = 0;
                leaf = graph.other(link, leaf);
                degree[leaf]--;
                mixed[leaf] ^= link;
                lay(--slot, link, leaf);
            }
        }
    }

    private void layBranch(int firstLink, int start) {
        if (laid[firstLink] || !isFork(start)) {
            return;
        }
        starts.add(slots);
        lay(slots++, firstLink, start);
        for (int node = farNode(slots - 1); !isFork(node); node = farNode(slots - 1)) {
            lay(slots, mixed[node] ^ linkOfSlot[slots - 1], node);
            slots++;
        }
    }

    private void lay(int slot, int link, int near) {
        laid[link] = true;
        linkOfSlot[slot] = link;
        nearNode[slot] = near;
    }

    boolean isFork(int node) {
        return kept[node] || degree[node] > 2;
    }

    int farNode(int slot) {
        return graph.other(linkOfSlot[slot], nearNode[slot]);
    }

    /** With the end of the last branch. To be asked once. */
    int[] branchStarts() {
        return starts.build().toArray();
    }
}
