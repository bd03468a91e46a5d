package org.hydraft.numerics.graph;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class GraphTest {
    @Property(seed = "12", tries = 60)
    void aBridgeIsAnEdgeWhoseRemovalPartsItsEnds(@ForAll long seed) {
        Random random = new Random(seed);
        int size = 1 + random.nextInt(40);
        int edges = random.nextInt(2 * size);
        Graph graph = new Graph(
                size,
                random.ints(edges, 0, size).toArray(),
                random.ints(edges, 0, size).toArray());

        boolean[] bridges = graph.bridges();

        for (int edge = 0; edge < edges; edge++) {
            int removed = edge;
            int[] parts = graph.parts(each -> each != removed);
            assertEquals(parts[graph.from(edge)] != parts[graph.to(edge)], bridges[edge]);
        }
    }

    @Test
    void findsTheShortestWayOverUsableEdges() {
        Graph square = new Graph(4, new int[] {0, 1, 2, 3}, new int[] {1, 2, 3, 0});

        assertArrayEquals(new int[] {3}, SearchTree.from(square, 0).pathToRoot(3));
        assertArrayEquals(
                new int[] {2, 1, 0},
                SearchTree.towards(square, 0, 3, edge -> edge != 3).pathToRoot(3));
    }
}
