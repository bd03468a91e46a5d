package org.hydraft.numerics.sparse;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hydraft.numerics.graph.Graph;
import org.junit.jupiter.api.Test;

class SparseCholeskyTest {
    @Property(seed = "11", tries = 60)
    void solvesRandomSystemsWithParallelEdgesAndLoops(@ForAll long seed) {
        Random random = new Random(seed);
        int size = 1 + random.nextInt(120);
        int edges = random.nextInt(4 * size);
        Graph graph = new Graph(
                size,
                random.ints(edges, 0, size).toArray(),
                random.ints(edges, 0, size).toArray());
        SparseCholesky matrix = new SparseCholesky(new CholeskyPattern(graph));
        for (int reuse = 0; reuse < 2; reuse++) {
            double[] off = random.doubles(edges, -1, 1).toArray();
            double[] diagonal = IntStream.range(0, size)
                    .mapToDouble(node -> graph.degree(node) + 0.1)
                    .toArray();
            double[] wanted = random.doubles(size, -5, 5).toArray();
            double[] values = IntStream.range(0, size)
                    .mapToDouble(node -> diagonal[node] * wanted[node])
                    .toArray();
            for (int edge = 0; edge < edges; edge++) {
                if (graph.from(edge) != graph.to(edge)) {
                    values[graph.from(edge)] += off[edge] * wanted[graph.to(edge)];
                    values[graph.to(edge)] += off[edge] * wanted[graph.from(edge)];
                }
            }

            assertTrue(matrix.factorise(diagonal, off));
            matrix.solve(values);

            assertArrayEquals(wanted, values, 1e-9);
        }
    }

    @Test
    void declinesAMatrixThatIsNotPositiveDefinite() {
        SparseCholesky matrix = new SparseCholesky(new CholeskyPattern(new Graph(2, new int[] {0}, new int[] {1})));

        assertFalse(matrix.factorise(new double[] {1, 1}, new double[] {2}));
    }

    @Test
    void aTreeMakesNoFill() {
        int[] children = IntStream.range(1, 500).toArray();
        Graph tree = new Graph(
                500, Arrays.stream(children).map(child -> (child - 1) / 3).toArray(), children);

        assertEquals(499, new CholeskyPattern(tree).entryCount());
    }

    /** In the order of its rows, a grid of 70 by 70 fills its band of 343,000 entries. */
    @Test
    void aGridFillsFarLessThanItsBand() {
        int[] across = IntStream.range(0, 4900).filter(node -> node % 70 > 0).toArray();
        int[] from = IntStream.concat(Arrays.stream(across), IntStream.range(70, 4900))
                .toArray();
        int[] to = IntStream.concat(Arrays.stream(across).map(node -> node - 1), IntStream.range(0, 4830))
                .toArray();

        int entries = new CholeskyPattern(new Graph(4900, from, to)).entryCount();

        assertTrue(entries < 95_000, entries + " entries");
    }
}
