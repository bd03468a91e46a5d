package org.hydraft.numerics.graph;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class DominatorsTest {
    private static Set<Integer> reachedWithout(Graph graph, int removed) {
        Set<Integer> reached = new TreeSet<>(Set.of(0));
        for (int round = 0; round < graph.nodeCount(); round++) {
            IntStream.range(0, graph.edgeCount())
                    .filter(edge -> graph.from(edge) != removed && reached.contains(graph.from(edge)))
                    .forEach(edge -> reached.add(graph.to(edge)));
        }
        return reached;
    }

    @Property(seed = "3", tries = 150)
    void findsWhatRemovingANodeCutsOff(@ForAll long seed) {
        Random random = new Random(seed);
        int size = 2 + random.nextInt(25);
        int count = size + random.nextInt(2 * size);
        Graph graph = new Graph(
                size,
                random.ints(count, 0, size).toArray(),
                random.ints(count, 0, size).toArray());
        Dominators dominators = new Dominators(graph, 0);
        for (int node = 1; node < size; node++) {
            Set<Integer> lost = reachedWithout(graph, -1);
            lost.removeAll(reachedWithout(graph, node));
            assertEquals(
                    List.copyOf(lost), dominators.behind(node).sorted().boxed().toList());
        }
    }
}
