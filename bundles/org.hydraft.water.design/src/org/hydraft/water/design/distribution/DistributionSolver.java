package org.hydraft.water.design.distribution;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hydraft.core.pipeline.Solver;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.core.schema.Inputs;
import org.hydraft.numerics.graph.Graph;
import org.hydraft.water.model.balance.FirstFlow;
import org.hydraft.water.model.balance.Network;
import org.hydraft.water.model.balance.NetworkCase;
import org.hydraft.water.model.balance.NetworkHydraulics;
import org.hydraft.water.model.network.Balancing;
import org.hydraft.water.model.network.PipeRole;
import org.hydraft.water.model.network.PipeVariant;
import org.hydraft.water.model.network.Sizing;
import org.hydraft.water.model.network.Station;
import org.hydraft.water.model.network.WaterPipe;
import org.hydraft.water.model.network.WaterSettings;

/** Gives the first distribution, from which pipes are sized and the hand methods start. */
public final class DistributionSolver implements Solver {
    /** A larger network gets none unless something needs it: no scheme or note would show it. */
    private static final int MOST_PIPES_SHOWN = 500;

    private static final double BALANCE_LPS = 0.001;

    @Override
    public void solve(SolverContext context) {
        context.result(NetworkHydraulics.KEY)
                .map(NetworkHydraulics::network)
                .filter(network -> isWanted(context, network))
                .ifPresent(network -> solve(context, network));
    }

    /** Whether any size is to be chosen or priced. */
    public static boolean hasSizing(Inputs inputs, Network network) {
        return network.pipes().stream().anyMatch(pipe -> pipe.given() == null)
                || !inputs.rows(Sizing.class).isEmpty()
                || !inputs.rows(PipeVariant.class).isEmpty();
    }

    private static boolean isWanted(SolverContext context, Network network) {
        return !network.pipes().isEmpty()
                && (network.pipes().size() <= MOST_PIPES_SHOWN
                                && !network.isTimed()
                                && network.devices().isEmpty()
                        || hasSizing(context, network)
                        || context.settings(WaterSettings.class).getBalancing() != Balancing.NEWTON);
    }

    private static void solve(SolverContext context, Network network) {
        Graph graph = new Graph(network.nodes().size(), network.fromNodes(), network.toNodes());
        Map<String, Sizing> rows =
                context.rows(Sizing.class).stream().collect(Collectors.toMap(Sizing::getId, row -> row));
        List<PipeRole> roles = context.rows(WaterPipe.class).stream()
                .map(pipe -> roleOf(pipe, rows, context.single(Station.class)))
                .toList();
        double[] ownLps = network.pipes().stream()
                .mapToDouble(pipe ->
                        rows.containsKey(pipe.id()) ? rows.get(pipe.id()).getDesignFlowLps() : Double.NaN)
                .toArray();
        FirstDistribution distribution = new FirstDistribution(network, graph, roles);
        List<Downhill> byCase = new ArrayList<>();
        for (NetworkCase asked : network.cases()) {
            context.progress().checkCancelled();
            Downhill found = distribution.of(asked);
            byCase.add(found);
            boolean isOwn = balances(graph, ownLps, asked);
            context.add(
                    FirstFlow.TABLE,
                    IntStream.range(0, ownLps.length)
                            .mapToObj(pipe -> new FirstFlow(
                                    network.pipes().get(pipe).id(),
                                    asked.id(),
                                    isOwn ? ownLps[pipe] : found.flowLps(pipe)))
                            .toList());
        }
        context.give(Distributions.KEY, new Distributions(byCase, roles));
    }

    private static PipeRole roleOf(WaterPipe pipe, Map<String, Sizing> rows, Optional<Station> station) {
        if (rows.containsKey(pipe.getId()) && (rows.get(pipe.getId()).isSetRole() || !pipe.isSetRole())) {
            return rows.get(pipe.getId()).getRole();
        }
        return !pipe.isSetRole()
                        && station.filter(each -> each.getConduit() == pipe).isPresent()
                ? PipeRole.CONDUIT
                : pipe.getRole();
    }

    /** The engineer's own design flows are the first distribution of a case if every pipe has one and they balance. */
    private static boolean balances(Graph graph, double[] flowsLps, NetworkCase asked) {
        double[] surplusLps = asked.demandsLps().clone();
        for (int pipe = 0; pipe < flowsLps.length; pipe++) {
            surplusLps[graph.from(pipe)] += flowsLps[pipe];
            surplusLps[graph.to(pipe)] -= flowsLps[pipe];
        }
        return Arrays.stream(flowsLps).noneMatch(Double::isNaN)
                && IntStream.range(0, surplusLps.length)
                        .allMatch(node -> asked.isFixed(node) || Math.abs(surplusLps[node]) <= BALANCE_LPS);
    }
}
