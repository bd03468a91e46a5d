package org.hydraft.numerics.sparse;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hydraft.numerics.graph.Graph;

class LaplacianSolverTest {
    /** Dense enough for long columns and panels. */
    @Property(seed = "5", tries = 60)
    void balancesEveryNode(@ForAll long seed) {
        Random random = new Random(seed);
        int size = 1 + random.nextInt(80);
        int count = random.nextInt(6 * size);
        Graph graph = new Graph(
                size,
                random.ints(count, 0, size).toArray(),
                random.ints(count, 0, size).toArray());
        double[] conductances = random.doubles(count, 0.1, 10).toArray();
        double[] toGround = random.doubles(size, 0.01, 1).toArray();
        double[] inflows = random.doubles(size, -1, 1).toArray();
        LaplacianPattern pattern = new LaplacianPattern(graph);
        LaplacianSolver solver = new LaplacianSolver(pattern);
        double[] potentials = inflows.clone();

        solver.factorise(conductances, toGround.clone());
        solver.solve(potentials);

        for (int node = 0; node < size; node++) {
            int place = pattern.placeOf(node);
            double outflow = toGround[place] * potentials[place];
            for (int edge : graph.edgesAt(node)) {
                outflow +=
                        conductances[edge] * (potentials[place] - potentials[pattern.placeOf(graph.other(edge, node))]);
            }
            assertEquals(inflows[place], outflow, 1e-9);
        }
    }
}
