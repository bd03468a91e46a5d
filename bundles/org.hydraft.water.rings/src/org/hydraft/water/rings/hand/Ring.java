package org.hydraft.water.rings.hand;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hydraft.numerics.graph.Graph;

/**
 * A closed run of pipes, clockwise; or the path between two fixed heads, which balances like one.
 *
 * @param directions for each pipe, 1 if it points along the ring, else -1
 * @param fallM what its losses must sum to: 0, or the first fixed head less the second
 */
record Ring(String id, int[] pipes, int[] directions, double fallM, boolean isClosed) {
    /** Follows the pipes from a node. */
    static Ring along(Graph graph, int start, int[] pipes) {
        int[] directions = new int[pipes.length];
        int node = start;
        for (int i = 0; i < pipes.length; i++) {
            directions[i] = graph.directionFrom(pipes[i], node);
            node = graph.other(pipes[i], node);
        }
        return new Ring("", pipes, directions, 0, node == start);
    }

    Ring named(String name, double headM) {
        return new Ring(name, pipes, directions, headM, isClosed);
    }

    Ring reversed() {
        int last = pipes.length - 1;
        return new Ring(
                id,
                IntStream.rangeClosed(0, last).map(i -> pipes[last - i]).toArray(),
                IntStream.rangeClosed(0, last).map(i -> -directions[last - i]).toArray(),
                -fallM,
                isClosed);
    }

    double misclosureM(IntToDoubleFunction lossOfPipeM) {
        double sumM = -fallM;
        for (int i = 0; i < pipes.length; i++) {
            sumM += directions[i] * lossOfPipeM.applyAsDouble(pipes[i]);
        }
        return sumM;
    }
}
