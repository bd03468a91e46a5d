package org.hydraft.water.design.distribution;

import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hydraft.numerics.graph.Graph;
import org.hydraft.water.model.balance.NetworkPipe;

/** Counts the lines that cross the same section of a network as each pipe. A section lies at one distance along the flow. */
public final class Sections {
    private Sections() {}

    /** By pipe. A pipe on no ring is alone in its section, with its own lines. */
    public static double[] lineCounts(List<NetworkPipe> pipes, Downhill flows) {
        Graph graph = flows.graph();
        double[] distancesM = new double[graph.nodeCount()];
        for (int node : flows.fromTop()) {
            for (int pipe : flows.leaving(node)) {
                int next = flows.downstream(pipe);
                distancesM[next] = Math.max(
                        distancesM[next], distancesM[node] + pipes.get(pipe).lengthM());
            }
        }
        boolean[] bridges = graph.bridges();
        int[] groupOf = graph.parts(pipe -> !bridges[pipe]);
        double[] counts = pipes.stream().mapToDouble(NetworkPipe::lines).toArray();
        Map<Integer, List<Integer>> groups = IntStream.range(0, counts.length)
                .filter(pipe -> !bridges[pipe] && flows.flows(pipe))
                .boxed()
                .collect(Collectors.groupingBy(pipe -> groupOf[graph.from(pipe)]));
        for (List<Integer> group : groups.values()) {
            double[] startsM = ofLines(group, pipes, pipe -> distancesM[flows.upstream(pipe)]);
            double[] endsM = ofLines(group, pipes, pipe -> distancesM[flows.downstream(pipe)]);
            for (int pipe : group) {
                double middleM =
                        distancesM[flows.upstream(pipe)] + pipes.get(pipe).lengthM() / 2;
                counts[pipe] = countBelow(startsM, middleM) - countBelow(endsM, middleM);
            }
        }
        return counts;
    }

    private static double[] ofLines(List<Integer> group, List<NetworkPipe> pipes, IntToDoubleFunction value) {
        return group.stream()
                .flatMapToDouble(pipe -> DoubleStream.generate(() -> value.applyAsDouble(pipe))
                        .limit(pipes.get(pipe).lines()))
                .sorted()
                .toArray();
    }

    private static int countBelow(double[] sorted, double limit) {
        int low = 0;
        int high = sorted.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (sorted[middle] < limit) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
