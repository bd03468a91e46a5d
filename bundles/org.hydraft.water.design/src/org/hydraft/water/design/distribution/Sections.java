package org.hydraft.water.design.distribution;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hydraft.numerics.graph.Graph;
import org.hydraft.water.model.balance.NetworkPipe;

/**
 * Counts the lines that cross the same section of a network as each pipe. A section lies at one distance along the flow.
 * It also cuts cross-links, which are no mains, so lines count by their flows: n = (Σq)² / Σq², rounded. That is their
 * number when their flows are equal.
 */
public final class Sections {
    /** A pipe begins or ends to cross the sections, or asks for the count at its middle. */
    private record Mark(double distanceM, int pipe, int change) {}

    private Sections() {}

    /** By pipe. A pipe on no ring is alone in its section, with its own lines. */
    public static double[] lineCounts(List<NetworkPipe> pipes, Downhill flows) {
        Graph graph = flows.graph();
        double[] distancesM = distancesM(pipes, flows);
        boolean[] bridges = graph.bridges();
        int[] groupOf = graph.parts(pipe -> !bridges[pipe]);
        Map<Integer, List<Mark>> groups = new HashMap<>();
        for (int pipe = 0; pipe < bridges.length; pipe++) {
            if (!bridges[pipe] && flows.flows(pipe)) {
                double startM = distancesM[flows.upstream(pipe)];
                groups.computeIfAbsent(groupOf[graph.from(pipe)], group -> new ArrayList<>())
                        .addAll(List.of(
                                new Mark(startM, pipe, 1),
                                new Mark(startM + pipes.get(pipe).lengthM() / 2, pipe, 0),
                                new Mark(distancesM[flows.downstream(pipe)], pipe, -1)));
            }
        }
        double[] counts = pipes.stream().mapToDouble(NetworkPipe::lines).toArray();
        groups.values().forEach(marks -> sweep(marks, pipes, flows, counts));
        return counts;
    }

    /** By the longest way from a source, so that every pipe leads to a greater distance. */
    private static double[] distancesM(List<NetworkPipe> pipes, Downhill flows) {
        double[] distancesM = new double[flows.graph().nodeCount()];
        for (int node : flows.fromTop()) {
            for (int pipe : flows.leaving(node)) {
                int next = flows.downstream(pipe);
                distancesM[next] = Math.max(
                        distancesM[next], distancesM[node] + pipes.get(pipe).lengthM());
            }
        }
        return distancesM;
    }

    private static void sweep(List<Mark> marks, List<NetworkPipe> pipes, Downhill flows, double[] counts) {
        marks.sort(Comparator.comparingDouble(Mark::distanceM).thenComparingInt(mark -> Math.abs(mark.change())));
        double sum = 0;
        double squares = 0;
        for (Mark mark : marks) {
            double flowLps = Math.abs(flows.flowLps(mark.pipe()));
            int lines = pipes.get(mark.pipe()).lines();
            sum += mark.change() * flowLps;
            squares += mark.change() * flowLps * flowLps / lines;
            if (mark.change() == 0 && squares > 0) {
                counts[mark.pipe()] = Math.max(lines, Math.rint(sum * sum / squares));
            }
        }
    }
}
