package org.hydraft.water.rings.report;

import java.util.List;
import java.util.stream.IntStream;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.core.results.Finding;
import org.hydraft.core.results.Severity;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.core.text.Unit;
import org.hydraft.numerics.graph.Graph;
import org.hydraft.numerics.graph.SearchTree;
import org.hydraft.water.model.Clauses;
import org.hydraft.water.model.balance.Network;
import org.hydraft.water.model.balance.NetworkNode;
import org.hydraft.water.model.balance.NetworkPipe;
import org.hydraft.water.model.network.WaterSettings;
import org.hydraft.water.model.pipes.Bore;
import org.hydraft.water.model.pipes.NetworkNorms;

/** Holds the sizes and the layout against the norm: what is true of the network in every case. */
final class LayoutChecks {
    private static final Messages TEXTS = Messages.of(LayoutChecks.class);

    private final SolverContext context;
    private final Network network;
    private final Graph graph;

    LayoutChecks(SolverContext context, Network network, Graph graph) {
        this.context = context;
        this.network = network;
        this.graph = graph;
    }

    void check(List<Bore> bores) {
        boolean isRural = context.settings(WaterSettings.class).getMinDiameterMm() < NetworkNorms.LEAST_DIAMETER_MM;
        double leastMm = isRural ? NetworkNorms.LEAST_RURAL_DIAMETER_MM : NetworkNorms.LEAST_DIAMETER_MM;
        for (int index = 0; index < bores.size(); index++) {
            NetworkPipe pipe = network.pipes().get(index);
            double sizeMm = bores.get(index).diameterMm();
            if (sizeMm < leastMm) {
                context.report(Finding.of(
                                Severity.WARNING,
                                "water.small_diameter",
                                pipe.ref(),
                                TEXTS.text("smallDiameter", pipe.id(), sizeMm, leastMm))
                        .measuring(sizeMm, leastMm, Unit.MM)
                        .under(Clauses.norm("8.46")));
            }
        }
        checkDeadEnds();
    }

    /** A dead end is a single line with no source beyond it. It is reported once, at the pipe where it starts. */
    private void checkDeadEnds() {
        SearchTree tree = SearchTree.from(
                graph,
                IntStream.range(0, graph.nodeCount()).filter(network::isSource).toArray());
        boolean[] bridges = graph.bridges();
        boolean[] looped = new boolean[graph.nodeCount()];
        for (int pipe = 0; pipe < bridges.length; pipe++) {
            if (!bridges[pipe]
                    || !isInTree(tree, pipe)
                    || network.pipes().get(pipe).lines() > 1) {
                looped[graph.from(pipe)] = true;
                looped[graph.to(pipe)] = true;
            }
        }
        int[] order = tree.order();
        double[] reachM = new double[graph.nodeCount()];
        int[] tips = IntStream.range(0, graph.nodeCount()).toArray();
        for (int i = order.length - 1; i >= 0 && tree.depth(order[i]) > 0; i--) {
            int node = order[i];
            int pipe = tree.parentEdge(node);
            int parent = graph.other(pipe, node);
            looped[parent] |= looped[node];
            double lengthM = reachM[node] + network.pipes().get(pipe).lengthM();
            if (lengthM > reachM[parent]) {
                reachM[parent] = lengthM;
                tips[parent] = tips[node];
            }
        }
        for (int node : order) {
            if (startsDeadEnd(tree, looped, node)) {
                NetworkPipe pipe = network.pipes().get(tree.parentEdge(node));
                reportDeadEnd(
                        pipe, reachM[node] + pipe.lengthM(), network.nodes().get(tips[node]));
            }
        }
    }

    private boolean isInTree(SearchTree tree, int pipe) {
        return tree.parentEdge(graph.from(pipe)) == pipe || tree.parentEdge(graph.to(pipe)) == pipe;
    }

    private boolean startsDeadEnd(SearchTree tree, boolean[] looped, int node) {
        if (looped[node] || tree.depth(node) == 0) {
            return false;
        }
        return tree.depth(node) == 1 || looped[graph.other(tree.parentEdge(node), node)];
    }

    private void reportDeadEnd(NetworkPipe pipe, double lengthM, NetworkNode tip) {
        double limitM = NetworkNorms.LONGEST_DEAD_END_M;
        boolean tooLong = lengthM > limitM;
        Text message = TEXTS.text(tooLong ? "longDeadEnd" : "deadEnd", pipe.id(), lengthM, tip.id(), limitM);
        context.report(Finding.of(tooLong ? Severity.WARNING : Severity.NOTE, "water.dead_end", pipe.ref(), message)
                .measuring(lengthM, limitM, Unit.M)
                .under(Clauses.norm("8.5")));
    }
}
