package org.hydraft.building.sprinklers;

import java.util.Arrays;
import org.hydraft.numerics.graph.Graph;

/**
 * What is left of a section for the solver once some heads are open: dry dead ends are cut off, and pipes in a row
 * become one link. This is exact, and leaves a hundred links of thousands.
 */
final class Skeleton {
    private final Graph pipes;
    private final boolean[] dry;
    /** By node of the section, its number here; -1 if it has gone. */
    private final int[] numbers;
    /** By pipe, its link counted from 1, and negative if they point opposite ways; 0 if it is dry. */
    private final int[] links;

    private final int[] starts;
    private final int[] ends;
    private final double[] resistances;
    private int nodeCount;
    private int linkCount;

    Skeleton(Graph pipes, double[] pipeResistances, int inlet, int[] open) {
        this.pipes = pipes;
        dry = new boolean[pipes.edgeCount()];
        links = new int[pipes.edgeCount()];
        starts = new int[pipes.edgeCount()];
        ends = new int[pipes.edgeCount()];
        resistances = new double[pipes.edgeCount()];
        numbers = new int[pipes.nodeCount()];
        Arrays.fill(numbers, -1);
        numbers[inlet] = nodeCount++;
        for (int head : open) {
            numbers[head] = nodeCount++;
        }
        int[] degrees = cutDeadEnds();
        for (int node = 0; node < numbers.length; node++) {
            if (numbers[node] < 0 && degrees[node] > 2) {
                numbers[node] = nodeCount++;
            }
        }
        for (int node = 0; node < numbers.length; node++) {
            for (int pipe = numbers[node] < 0 ? -1 : unusedPipeAt(node); pipe >= 0; pipe = unusedPipeAt(node)) {
                follow(node, pipe, pipeResistances);
            }
        }
    }

    /** Returns how many pipes are left at each node. */
    private int[] cutDeadEnds() {
        int[] degrees = new int[numbers.length];
        Arrays.setAll(degrees, pipes::degree);
        for (int end = 0; end < degrees.length; end++) {
            int node = end;
            while (degrees[node] == 1 && numbers[node] < 0) {
                int pipe = unusedPipeAt(node);
                dry[pipe] = true;
                degrees[node] = 0;
                node = pipes.other(pipe, node);
                degrees[node]--;
            }
        }
        return degrees;
    }

    private int unusedPipeAt(int node) {
        for (int i = 0; i < pipes.degree(node); i++) {
            int pipe = pipes.edgeAt(node, i);
            if (!dry[pipe] && links[pipe] == 0) {
                return pipe;
            }
        }
        return -1;
    }

    private void follow(int start, int first, double[] pipeResistances) {
        int link = linkCount++;
        int node = start;
        for (int pipe = first; pipe >= 0; pipe = numbers[node] < 0 ? unusedPipeAt(node) : -1) {
            links[pipe] = (link + 1) * pipes.directionFrom(pipe, node);
            resistances[link] += pipeResistances[pipe];
            node = pipes.other(pipe, node);
        }
        starts[link] = numbers[start];
        ends[link] = numbers[node];
    }

    int nodeCount() {
        return nodeCount;
    }

    int linkCount() {
        return linkCount;
    }

    double resistance(int link) {
        return resistances[link];
    }

    /**
     * Its graph, with one more link from each open head to a node of its own in the open air. The inlet is node 0, and
     * the open heads follow in their order.
     */
    Graph withAir(int openCount) {
        int[] from = Arrays.copyOf(starts, linkCount + openCount);
        int[] to = Arrays.copyOf(ends, linkCount + openCount);
        for (int head = 0; head < openCount; head++) {
            from[linkCount + head] = 1 + head;
            to[linkCount + head] = nodeCount + head;
        }
        return new Graph(nodeCount + openCount, from, to);
    }

    /** The flow in a pipe of the section, from the flows in the links. */
    double flowIn(int pipe, double[] linkFlows) {
        return links[pipe] == 0 ? 0 : Integer.signum(links[pipe]) * linkFlows[Math.abs(links[pipe]) - 1];
    }
}
