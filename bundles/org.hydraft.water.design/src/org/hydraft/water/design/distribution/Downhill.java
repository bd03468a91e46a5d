package org.hydraft.water.design.distribution;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.hydraft.numerics.graph.Graph;
import org.hydraft.numerics.graph.SearchTree;

/** Flows that run from higher heads to lower, and so never in a circle. */
public final class Downhill {
    /** A smaller flow has no direction worth following. */
    private static final double STILL_LPS = 1e-3;

    private final Graph graph;
    private final double[] flowsLps;
    private final double[] heads;
    private final int[] fromTop;

    /** @param heads by node, in any unit; NaN where nothing flows */
    public Downhill(Graph graph, double[] flowsLps, double[] heads) {
        this.graph = graph;
        this.flowsLps = flowsLps;
        this.heads = heads;
        fromTop = IntStream.range(0, heads.length)
                .boxed()
                .sorted(Comparator.comparingDouble(node -> -heads[node]))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    public Graph graph() {
        return graph;
    }

    /** Positive from the pipe's first node to its second. */
    public double flowLps(int pipe) {
        return flowsLps[pipe];
    }

    public double head(int node) {
        return heads[node];
    }

    public boolean flows(int pipe) {
        return Math.abs(flowsLps[pipe]) > STILL_LPS && head(upstream(pipe)) > head(downstream(pipe));
    }

    public int upstream(int pipe) {
        return flowsLps[pipe] > 0 ? graph.from(pipe) : graph.to(pipe);
    }

    public int downstream(int pipe) {
        return graph.other(pipe, upstream(pipe));
    }

    /** Every node, after all those that feed it. */
    public int[] fromTop() {
        return fromTop.clone();
    }

    /** The pipes that carry water away from a node. */
    public int[] leaving(int node) {
        return Arrays.stream(graph.edgesAt(node))
                .filter(pipe -> flows(pipe) && upstream(pipe) == node)
                .toArray();
    }

    /** What the pipes take from a node, less what they bring. */
    public double supplyLps(int node) {
        return Arrays.stream(graph.edgesAt(node))
                .mapToDouble(pipe -> graph.directionFrom(pipe, node) * flowsLps[pipe])
                .sum();
    }

    public int mainSource() {
        return IntStream.range(0, heads.length)
                .boxed()
                .max(Comparator.comparingDouble(this::supplyLps))
                .orElseThrow();
    }

    /** For each pipe, the share of the water at a node that came through it, if water mixes fully at every node. */
    public double[] sharesOfWaterAt(int target) {
        double[] ofPipe = new double[flowsLps.length];
        double[] ofNode = new double[heads.length];
        ofNode[target] = 1;
        for (int i = fromTop.length - 1; i >= 0; i--) {
            int node = fromTop[i];
            if (ofNode[node] > 0) {
                int[] arriving = arriving(node);
                double totalLps =
                        Arrays.stream(arriving).mapToDouble(this::weightLps).sum() + Math.max(0, supplyLps(node));
                for (int pipe : arriving) {
                    ofPipe[pipe] = ofNode[node] * weightLps(pipe) / totalLps;
                    ofNode[graph.other(pipe, node)] += ofPipe[pipe];
                }
            }
        }
        return ofPipe;
    }

    private int[] arriving(int node) {
        return Arrays.stream(graph.edgesAt(node))
                .filter(pipe -> flows(pipe) && downstream(pipe) == node)
                .toArray();
    }

    private double weightLps(int pipe) {
        return Math.abs(flowsLps[pipe]);
    }

    /** The nearest node through which water passes: a node on a still branch has the head of that one. */
    public int nearestWithFlow(int node) {
        return Arrays.stream(SearchTree.from(graph, node).order())
                .filter(each -> Arrays.stream(graph.edgesAt(each)).anyMatch(this::flows))
                .findFirst()
                .orElse(node);
    }
}
