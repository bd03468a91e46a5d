package org.hydraft.water.design.distribution;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hydraft.hydraulics.loss.FullPipe;
import org.hydraft.hydraulics.loss.LinearLoss;
import org.hydraft.hydraulics.loss.LinkLoss;
import org.hydraft.hydraulics.loss.PowerLoss;
import org.hydraft.hydraulics.pressure.PressureNetwork;
import org.hydraft.hydraulics.pressure.PressureState;
import org.hydraft.numerics.graph.Graph;
import org.hydraft.water.model.balance.Network;
import org.hydraft.water.model.balance.NetworkCase;
import org.hydraft.water.model.balance.NetworkPipe;
import org.hydraft.water.model.network.PipeRole;
import org.hydraft.water.model.pipes.Bore;

/**
 * Flows that balance at every node and keep the rings (Tkachuk and Shadura, section 3.3). Least cost alone would turn the
 * rings into a tree. So the network is balanced as if all its pipes were alike, which feeds each consumer from every
 * side and most by the shortest way, and the mains that leave the source's first fork are then given equal flows.
 */
final class FirstDistribution {
    /** A distribution line carries about a tenth of what a main would in its place. */
    private static final double DISTRIBUTION_RESISTANCE = 100;
    /** Beside pipes that are yet to be sized, a given one is not asked to run faster. */
    private static final double GIVEN_VELOCITY_MPS = 1.5;
    /** A branch of the fork that differs from the mean by a greater share serves another district. */
    private static final double PARALLEL_WITHIN = 0.5;
    /** Holds a pipe at its flow, against losses that are scaled to about 1. */
    private static final double STIFFNESS = 1e5;

    private final Network network;
    private final PressureNetwork pressure;
    private final List<PipeRole> roles;
    private final boolean[] bridges;
    private final boolean isMixed;

    FirstDistribution(Network network, Graph graph, List<PipeRole> roles) {
        this.network = network;
        this.roles = roles;
        pressure = new PressureNetwork(graph);
        bridges = graph.bridges();
        isMixed = network.pipes().stream()
                        .map(pipe -> pipe.given() == null)
                        .distinct()
                        .count()
                > 1;
    }

    Downhill of(NetworkCase asked) {
        double totalM3ps =
                Math.max(1, Arrays.stream(asked.demandsLps()).map(Math::abs).sum() / 2) / 1000;
        double[] narrowing = roles.stream()
                .mapToDouble(role -> role == PipeRole.DISTRIBUTION ? DISTRIBUTION_RESISTANCE : 1)
                .toArray();
        Downhill alike = solve(asked, losses(narrowing, totalM3ps));
        if (isMixed) {
            Downhill first = alike;
            Arrays.setAll(narrowing, pipe -> narrowing[pipe] * Math.pow(overload(pipe, first), 2));
            alike = solve(asked, losses(narrowing, totalM3ps));
        }
        Downhill free = alike;
        int[] mains = parallelMains(free);
        if (mains.length < 2 || Arrays.stream(mains).anyMatch(pipe -> narrowing[pipe] > 1)) {
            return free;
        }
        LinkLoss[] losses = losses(narrowing, totalM3ps);
        double lineM3ps = meanLineLps(mains, free) / 1000;
        for (int pipe : mains) {
            double heldM3ps = Math.copySign(lineM3ps * network.pipes().get(pipe).lines(), free.flowLps(pipe));
            losses[pipe] = new LinearLoss(-STIFFNESS / totalM3ps * heldM3ps, STIFFNESS / totalM3ps);
        }
        return withForkOnTop(solve(asked, losses), mains);
    }

    /** A held pipe has no loss of its own, so the fork is put back just above the mains that it feeds. */
    private Downhill withForkOnTop(Downhill held, int[] mains) {
        Graph graph = held.graph();
        double riseM = Arrays.stream(mains)
                .mapToDouble(pipe -> held.head(held.downstream(pipe)) - held.head(held.upstream(pipe)))
                .max()
                .orElseThrow();
        int[] sides = graph.parts(pipe -> Arrays.stream(mains).noneMatch(main -> main == pipe));
        int forkSide = sides[held.upstream(mains[0])];
        return new Downhill(
                graph,
                IntStream.range(0, graph.edgeCount()).mapToDouble(held::flowLps).toArray(),
                IntStream.range(0, graph.nodeCount())
                        .mapToDouble(
                                node -> held.head(node) + (sides[node] == forkSide ? Math.max(0, riseM) + 1e-3 : 0))
                        .toArray());
    }

    private double overload(int index, Downhill flows) {
        NetworkPipe pipe = network.pipes().get(index);
        Bore given = pipe.given();
        if (given == null) {
            return 1;
        }
        return Math.max(
                1,
                FullPipe.velocityMps(flows.flowLps(index) / 1000 / pipe.lines(), given.innerDiameterM())
                        / GIVEN_VELOCITY_MPS);
    }

    private LinkLoss[] losses(double[] narrowing, double totalM3ps) {
        LinkLoss[] losses = new LinkLoss[narrowing.length];
        for (int index = 0; index < losses.length; index++) {
            NetworkPipe pipe = network.pipes().get(index);
            double resistance = narrowing[index] * pipe.lengthM() / 1000 / Math.pow(totalM3ps * pipe.lines(), 2);
            losses[index] = new PowerLoss(resistance, 2, totalM3ps / Math.sqrt(losses.length));
        }
        return losses;
    }

    /** Fixed heads count as equal: what their differences drive depends on the sizes. */
    private Downhill solve(NetworkCase asked, LinkLoss[] losses) {
        double[] fixed = Arrays.stream(asked.fixedHeadsM())
                .map(headM -> Double.isNaN(headM) ? headM : 0)
                .toArray();
        PressureState state = pressure.solve(
                losses, Arrays.stream(asked.demandsLps()).map(lps -> lps / 1000).toArray(), fixed);
        return new Downhill(
                pressure.graph(),
                Arrays.stream(state.flowsM3ps())
                        .map(m3ps -> Math.rint(m3ps * 1e10) / 1e7 + 0.0)
                        .toArray(),
                state.headsM());
    }

    /** The ring pipes that leave the first fork below the main source, if they carry like flows. */
    private int[] parallelMains(Downhill flows) {
        int[] leaving = flows.leaving(flows.mainSource());
        while (leaving.length == 1) {
            leaving = flows.leaving(flows.downstream(leaving[0]));
        }
        int[] mains = Arrays.stream(leaving)
                .filter(pipe -> !bridges[pipe] && roles.get(pipe) != PipeRole.DISTRIBUTION)
                .toArray();
        double meanLps = meanLineLps(mains, flows);
        boolean areAlike = Arrays.stream(mains)
                .allMatch(pipe -> Math.abs(Math.abs(flows.flowLps(pipe))
                                        / network.pipes().get(pipe).lines()
                                        / meanLps
                                - 1)
                        <= PARALLEL_WITHIN);
        return areAlike ? mains : new int[0];
    }

    private double meanLineLps(int[] mains, Downhill flows) {
        return Arrays.stream(mains)
                        .mapToDouble(pipe -> Math.abs(flows.flowLps(pipe)))
                        .sum()
                / Arrays.stream(mains)
                        .map(pipe -> network.pipes().get(pipe).lines())
                        .sum();
    }
}
