package org.hydraft.hydraulics.newton;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hydraft.numerics.graph.Graph;
import org.hydraft.numerics.sparse.LaplacianPattern;

/**
 * A network with its dead-end trees folded into their roots, and each run of links between two forks joined into one
 * branch. Only the forks that remain, the core, enter the matrix. Immutable.
 *
 * <p>Each link has a slot: first those of the branches in order, then those of the trees, parents first. A node has an
 * index: its place in the core, or else the size of the core plus the slot that leads to it.
 */
public final class Skeleton {
    final LaplacianPattern pattern;

    /** Its nodes are indices, and its edges the branches. */
    final Graph core;

    final int[] branchFrom;
    final int[] branchTo;
    final int[] branchStart;
    final int[] indexOfNode;
    final int[] slotOfLink;
    final int[] linkOfSlot;

    /** 1 where the link points along its branch or away from its root, else -1. */
    final double[] signOfSlot;

    /** By slot, the index of the node that it starts at. */
    final int[] nearIndex;

    final int[] branchOfSlot;
    final int coreSize;
    final int keptLinkCount;

    /** The slots before it belong to branches. */
    final int firstTreeSlot;

    /**
     * @param keptNodes those that must be in the core; each connected part needs one
     * @param keptLinks each becomes a branch of its own, with its number in this list
     */
    public Skeleton(Graph graph, boolean[] keptNodes, int[] keptLinks) {
        Folding folding = new Folding(graph, keptNodes, keptLinks);
        keptLinkCount = keptLinks.length;
        linkOfSlot = folding.linkOfSlot;
        branchStart = folding.branchStarts();
        int branches = branchStart.length - 1;
        firstTreeSlot = branchStart[branches];
        indexOfNode = new int[graph.nodeCount()];
        int[] forks =
                IntStream.range(0, graph.nodeCount()).filter(folding::isFork).toArray();
        coreSize = forks.length;
        IntStream.range(0, coreSize).forEach(fork -> indexOfNode[forks[fork]] = fork);
        branchFrom = new int[branches];
        branchTo = new int[branches];
        numberEnds(folding);
        pattern = new LaplacianPattern(new Graph(coreSize, branchFrom, branchTo));
        IntStream.range(0, coreSize).forEach(fork -> indexOfNode[forks[fork]] = pattern.placeOf(fork));
        numberEnds(folding);
        core = new Graph(coreSize, branchFrom, branchTo);
        slotOfLink = new int[linkOfSlot.length];
        signOfSlot = new double[linkOfSlot.length];
        nearIndex = new int[linkOfSlot.length];
        for (int slot = 0; slot < linkOfSlot.length; slot++) {
            slotOfLink[linkOfSlot[slot]] = slot;
            signOfSlot[slot] = graph.directionFrom(linkOfSlot[slot], folding.nearNode[slot]);
            nearIndex[slot] = indexOfNode[folding.nearNode[slot]];
            if (!folding.isFork(folding.farNode(slot))) {
                indexOfNode[folding.farNode(slot)] = coreSize + slot;
            }
        }
        branchOfSlot = new int[firstTreeSlot];
        for (int branch = 0; branch < branches; branch++) {
            Arrays.fill(branchOfSlot, branchStart[branch], branchStart[branch + 1], branch);
        }
    }

    private void numberEnds(Folding folding) {
        Arrays.setAll(branchFrom, branch -> indexOfNode[folding.nearNode[branchStart[branch]]]);
        Arrays.setAll(branchTo, branch -> indexOfNode[folding.farNode(branchStart[branch + 1] - 1)]);
    }

    public int indexOf(int node) {
        return indexOfNode[node];
    }

    /** One more than the greatest index. Not every index is a node's. */
    public int indexCount() {
        return coreSize + linkOfSlot.length;
    }

    /** The index of the node on a branch or in the core that the tree of this one hangs from; its own if it is in none. */
    public int rootOf(int index) {
        int at = index;
        while (at >= coreSize + firstTreeSlot) {
            at = nearIndex[at - coreSize];
        }
        return at;
    }
}
