package org.hydraft.hydraulics.pressure;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Arrays;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.hydraft.hydraulics.loss.HeadLossLaw;
import org.hydraft.hydraulics.loss.LinkLoss;
import org.hydraft.hydraulics.loss.ShevelevLaw;
import org.hydraft.numerics.graph.Graph;

/** Times a full square grid of pipes, which has more rings than any town. Its argument is the number of nodes along a side. */
public final class GridBenchmark {
    private static final int RUNS = 41;

    private GridBenchmark() {}

    public static void main(String[] arguments) {
        int side = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 72;
        int size = side * side;
        int[] across = IntStream.range(0, size).filter(node -> node % side > 0).toArray();
        int[] from = IntStream.concat(Arrays.stream(across), IntStream.range(side, size))
                .toArray();
        int[] to = IntStream.concat(Arrays.stream(across).map(node -> node - 1), IntStream.range(0, size - side))
                .toArray();
        Graph graph = new Graph(size, from, to);
        Random random = new Random(1);
        HeadLossLaw usedIron = new ShevelevLaw(0.3, 1, 0.000912, 0.867, 0.00107);
        LinkLoss[] links = new LinkLoss[from.length];
        Arrays.setAll(links, link -> usedIron.pipe(0.1 + 0.05 * random.nextInt(7), 50 + random.nextInt(200), 1));
        double[] demandsM3ps = random.doubles(size, 0, 1.0 / size).toArray();
        double[] fixedHeadsM = IntStream.range(0, size)
                .mapToDouble(node -> node == 0 || node == size - 1 ? 100 : Double.NaN)
                .toArray();
        PressureNetwork network = new PressureNetwork(graph);
        PressureState first = network.solve(links, demandsM3ps, fixedHeadsM);
        LinkLoss[] edited = links.clone();
        edited[links.length / 3] = usedIron.pipe(0.5, 100, 1);

        System.out.printf("%d pipes, %d iterations%n", links.length, first.iterations());
        System.out.printf(
                "analyse and solve %.1f ms%n",
                medianMs(() -> new PressureNetwork(graph).solve(links, demandsM3ps, fixedHeadsM)));
        System.out.printf("solve %.1f ms%n", medianMs(() -> network.solve(links, demandsM3ps, fixedHeadsM)));
        System.out.printf(
                "solve after an edit %.1f ms%n",
                medianMs(() -> network.solveFrom(first.flowsM3ps(), edited, demandsM3ps, fixedHeadsM)));
    }

    /** Of processor time, so that other programs count for little. */
    private static double medianMs(Supplier<Object> job) {
        ThreadMXBean clock = ManagementFactory.getThreadMXBean();
        double[] timesMs = new double[RUNS];
        for (int run = 0; run < RUNS; run++) {
            long start = clock.getCurrentThreadCpuTime();
            job.get();
            timesMs[run] = (clock.getCurrentThreadCpuTime() - start) / 1e6;
        }
        Arrays.sort(timesMs);
        return timesMs[RUNS / 2];
    }
}
