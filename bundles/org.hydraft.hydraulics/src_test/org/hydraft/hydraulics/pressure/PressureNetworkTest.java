package org.hydraft.hydraulics.pressure;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hydraft.hydraulics.loss.HeadLossLaw;
import org.hydraft.hydraulics.loss.LinkLoss;
import org.hydraft.hydraulics.loss.PowerLaw;
import org.hydraft.hydraulics.loss.PowerLoss;
import org.hydraft.hydraulics.loss.ShevelevLaw;
import org.hydraft.numerics.graph.Graph;
import org.junit.jupiter.api.Test;

class PressureNetworkTest {
    private static final double FREE = Double.NaN;
    private static final List<HeadLossLaw> LAWS = List.of(
            new PowerLaw(0.00163, 1.81, 4.9),
            new ShevelevLaw(0.3, 1, 0.000912, 0.867, 0.00107),
            new ShevelevLaw(0.226, 0, 0.000685, 1, 0));

    @Test
    void twoFixedHeadsDriveTheFlowThatSpendsTheirDifference() {
        LinkLoss[] links = {new PowerLoss(100, 2, 0.1), new PowerLoss(300, 2, 0.1)};
        PressureNetwork network = new PressureNetwork(new Graph(3, new int[] {0, 2}, new int[] {1, 1}));

        PressureState state = network.solve(links, new double[3], new double[] {116, FREE, 100});

        assertArrayEquals(new double[] {0.2, -0.2}, state.flowsM3ps(), 1e-9);
        assertEquals(112, state.headsM()[1], 1e-6);
    }

    @Test
    void aRingWithNoDemandStandsStill() {
        LinkLoss[] links = new LinkLoss[3];
        Arrays.fill(links, LAWS.get(1).pipe(0.2, 100, 1));
        PressureNetwork network = new PressureNetwork(new Graph(3, new int[] {0, 1, 2}, new int[] {1, 2, 0}));

        PressureState state = network.solve(links, new double[3], new double[] {FREE, 3000, FREE});

        assertArrayEquals(new double[3], state.flowsM3ps(), 1e-9);
        assertArrayEquals(new double[] {3000, 3000, 3000}, state.headsM(), 1e-6);
    }

    /** Pipes from 25 mm to 1.6 m and from 0.5 m to 5 km, in any layout, with islands, idle nodes and several sources. */
    @Property(seed = "13", tries = 300)
    void everyLinkKeepsItsLawAndEveryNodeBalances(@ForAll long seed) {
        Random random = new Random(seed);
        int size = 2 + random.nextInt(60);
        int count = random.nextInt(3 * size);
        Graph graph = new Graph(
                size,
                random.ints(count, 0, size).toArray(),
                random.ints(count, 0, size).toArray());
        LinkLoss[] links = new LinkLoss[count];
        Arrays.setAll(links, link -> LAWS.get(random.nextInt(3))
                .pipe(
                        0.025 * Math.pow(64, random.nextDouble()),
                        0.5 * Math.pow(1e4, random.nextDouble()),
                        1 + random.nextInt(2)));
        double[] demands = random.doubles(size)
                .map(chance -> chance < 0.6 ? 0 : 0.002 * (chance - 0.7))
                .toArray();
        int[] parts = graph.parts();
        double[] fixed = new double[size];
        Arrays.setAll(
                fixed, node -> parts[node] == node || random.nextInt(15) == 0 ? 500 + 10 * random.nextInt(3) : FREE);

        PressureState state = new PressureNetwork(graph).solve(links, demands, fixed);

        double[] inflows = new double[size];
        for (int link = 0; link < count; link++) {
            double fallM = state.headsM()[graph.from(link)] - state.headsM()[graph.to(link)];
            assertEquals(fallM, links[link].lossM(state.flowsM3ps()[link]), 1e-5);
            inflows[graph.from(link)] -= state.flowsM3ps()[link];
            inflows[graph.to(link)] += state.flowsM3ps()[link];
        }
        IntStream.range(0, size)
                .filter(node -> Double.isNaN(fixed[node]))
                .forEach(node -> assertEquals(demands[node], inflows[node], 1e-8));
    }
}
