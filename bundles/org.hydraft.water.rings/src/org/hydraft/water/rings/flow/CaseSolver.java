package org.hydraft.water.rings.flow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.pipeline.Progress;
import org.hydraft.core.text.Messages;
import org.hydraft.hydraulics.loss.FullPipe;
import org.hydraft.hydraulics.loss.LinkLoss;
import org.hydraft.hydraulics.pressure.NotConverged;
import org.hydraft.hydraulics.pressure.PressureNetwork;
import org.hydraft.hydraulics.pressure.PressureState;
import org.hydraft.numerics.graph.Graph;
import org.hydraft.water.model.balance.CaseFlows;
import org.hydraft.water.model.balance.Network;
import org.hydraft.water.model.balance.NetworkCase;
import org.hydraft.water.model.balance.NetworkHydraulics;
import org.hydraft.water.model.demand.CaseLoad;
import org.hydraft.water.model.network.CaseKind;
import org.hydraft.water.model.pipes.Bore;

/** Solves the cases of one network with any sizes of its pipes. */
public final class CaseSolver implements NetworkHydraulics {
    private static final Messages TEXTS = Messages.of(CaseSolver.class);
    /** A smaller flow is a rounding error, and must not be drawn with an arrow. */
    private static final double STILL_LPS = 1e-7;

    private final Network network;
    private final PressureNetwork pressure;
    private final int[] parts;

    public CaseSolver(Network network, Graph graph) {
        this.network = network;
        pressure = new PressureNetwork(graph);
        parts = graph.parts();
    }

    @Override
    public Network network() {
        return network;
    }

    @Override
    public List<CaseFlows> solveFrom(List<CaseFlows> similar, List<Bore> bores, Progress progress) {
        LinkLoss[] losses = Laws.lossesOf(network, bores);
        // The peak case sets the tower's levels, so it comes first.
        Optional<CaseFlows> peak = network.cases().stream()
                .filter(CaseSolver::isPeak)
                .findFirst()
                .map(asked -> solve(asked, asked.fixedHeadsM(), bores, losses, similar));
        List<CaseFlows> solved = new ArrayList<>();
        for (NetworkCase asked : network.cases()) {
            progress.checkCancelled();
            solved.add(peak.filter(flows -> flows.asked() == asked)
                    .orElseGet(() -> solve(asked, fixedHeadsM(asked, peak), bores, losses, similar)));
        }
        return solved;
    }

    private static boolean isPeak(NetworkCase asked) {
        CaseLoad load = asked.load();
        return load != null && load.kind() == CaseKind.PEAK;
    }

    private double[] fixedHeadsM(NetworkCase asked, Optional<CaseFlows> peak) {
        double[] headsM = asked.fixedHeadsM().clone();
        Double aboveM = asked.towerAbovePeakM();
        if (aboveM != null) {
            int tower = network.towerNode();
            headsM[tower] = peak.orElseThrow().headsM()[tower] + aboveM;
            if (Double.isNaN(headsM[tower])) {
                throw Refusal.badInput(Fault.of(network.nodes().get(tower).ref(), "", TEXTS.text("towerCutOff")));
            }
        }
        return headsM;
    }

    private CaseFlows solve(
            NetworkCase asked, double[] fixedHeadsM, List<Bore> bores, LinkLoss[] losses, List<CaseFlows> similar) {
        double[] startLps = similar.stream()
                .filter(flows -> flows.asked() == asked)
                .findFirst()
                .map(CaseFlows::flowsLps)
                .orElse(new double[losses.length]);
        PressureState state;
        try {
            state = pressure.solveFrom(toM3ps(startLps), losses, toM3ps(asked.demandsLps()), fixedHeadsM);
        } catch (NotConverged e) {
            throw Refusal.noSolution(
                    Fault.of(network.pipes().get(e.link()).ref(), "", TEXTS.text("notConverged", asked.id())));
        }
        double[] flowsLps = Arrays.stream(state.flowsM3ps())
                .map(m3ps -> Math.abs(1000 * m3ps) < STILL_LPS ? 0 : 1000 * m3ps)
                .toArray();
        double[] velocitiesMps = new double[flowsLps.length];
        Arrays.setAll(
                velocitiesMps,
                pipe -> FullPipe.velocityMps(
                        flowsLps[pipe] / 1000 / network.pipes().get(pipe).lines(),
                        bores.get(pipe).innerDiameterM()));
        boolean[] held = new boolean[parts.length];
        IntStream.range(0, held.length).forEach(node -> held[node] = !Double.isNaN(fixedHeadsM[node]));
        double[] headsM = dictatedHeadsM(asked, state.headsM(), held);
        double[] freeHeadsM = new double[headsM.length];
        Arrays.setAll(
                freeHeadsM, node -> headsM[node] - network.nodes().get(node).groundM());
        return new CaseFlows(asked, flowsLps, velocitiesMps, headsM, freeHeadsM, drawsLps(asked, flowsLps, held), held);
    }

    private static double[] toM3ps(double[] flowsLps) {
        return Arrays.stream(flowsLps).map(lps -> lps / 1000).toArray();
    }

    /** Shifts the heads of each part that has no fixed one, until its least spare head is 0. */
    private double[] dictatedHeadsM(NetworkCase asked, double[] headsM, boolean[] held) {
        double[] shiftsM = new double[parts.length];
        Arrays.fill(shiftsM, Double.NEGATIVE_INFINITY);
        for (int node = 0; node < parts.length; node++) {
            if (asked.requiresHead(node)) {
                double lackM = network.nodes().get(node).groundM() + asked.requiredHeadsM()[node] - headsM[node];
                shiftsM[parts[node]] = Math.max(shiftsM[parts[node]], lackM);
            }
        }
        IntStream.range(0, parts.length).filter(node -> held[node]).forEach(node -> shiftsM[parts[node]] = 0);
        return IntStream.range(0, parts.length)
                .mapToDouble(node -> asked.fed()[node] ? headsM[node] + shiftsM[parts[node]] : Double.NaN)
                .toArray();
    }

    private double[] drawsLps(NetworkCase asked, double[] flowsLps, boolean[] held) {
        double[] drawsLps = asked.demandsLps().clone();
        Graph graph = pressure.graph();
        for (int node = 0; node < held.length; node++) {
            if (held[node]) {
                drawsLps[node] = 0;
                for (int pipe : graph.edgesAt(node)) {
                    drawsLps[node] -= graph.directionFrom(pipe, node) * flowsLps[pipe];
                }
            }
        }
        return drawsLps;
    }
}
