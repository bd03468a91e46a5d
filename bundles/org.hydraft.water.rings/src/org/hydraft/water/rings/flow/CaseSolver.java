package org.hydraft.water.rings.flow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.pipeline.Progress;
import org.hydraft.core.results.ResultKey;
import org.hydraft.core.results.Results;
import org.hydraft.core.text.Messages;
import org.hydraft.hydraulics.loss.FullPipe;
import org.hydraft.hydraulics.loss.LinkLoss;
import org.hydraft.hydraulics.pressure.NotConverged;
import org.hydraft.hydraulics.pressure.PressureNetwork;
import org.hydraft.hydraulics.pressure.PressureState;
import org.hydraft.hydraulics.system.Simulation;
import org.hydraft.hydraulics.system.Sweeps;
import org.hydraft.hydraulics.system.SystemState;
import org.hydraft.numerics.graph.Graph;
import org.hydraft.water.model.balance.CaseFlows;
import org.hydraft.water.model.balance.Network;
import org.hydraft.water.model.balance.NetworkCase;
import org.hydraft.water.model.balance.NetworkHydraulics;
import org.hydraft.water.model.demand.CaseLoad;
import org.hydraft.water.model.network.CaseKind;
import org.hydraft.water.model.pipes.Bore;
import org.hydraft.water.model.sizing.DesignedBores;
import org.hydraft.water.rings.plant.Plant;

/** Solves the cases of one network with any sizes of its pipes. */
public final class CaseSolver implements NetworkHydraulics {
    /** The same object as {@link NetworkHydraulics#KEY}, for the solvers of this bundle. */
    public static final ResultKey<CaseSolver> KEY = new ResultKey<>("water_case_solver", CaseSolver.class);

    private static final Messages TEXTS = Messages.of(CaseSolver.class);
    /** A smaller flow is a rounding error, and must not be drawn with an arrow. */
    private static final double STILL_LPS = 1e-7;

    private final Network network;
    private final PressureNetwork pressure;
    private final int[] parts;

    private final Plant plant;

    public CaseSolver(Network network, Plant plant) {
        Graph graph = plant.graph();
        this.plant = plant;
        this.network = network;
        pressure = new PressureNetwork(graph);
        parts = graph.parts();
    }

    @Override
    public Network network() {
        return network;
    }

    public Plant plant() {
        return plant;
    }

    @Override
    public double frictionM(int pipe, Bore bore, double flowLps) {
        return Laws.frictionOf(network.pipes().get(pipe), bore).lossM(flowLps / 1000);
    }

    /** Those that were chosen, else the given ones. Where no bundle that chooses sizes is installed, all must be given. */
    public List<Bore> bores(Results results) {
        return results.result(DesignedBores.KEY).map(DesignedBores::bores).orElseGet(() -> {
            Refusal.ifAny(network.pipes().stream()
                    .filter(pipe -> pipe.given() == null)
                    .map(pipe -> Fault.of(pipe.ref(), "diameter_mm", TEXTS.text("noDiameter")))
                    .toList());
            return network.pipes().stream()
                    .map(pipe -> Objects.requireNonNull(pipe.given()))
                    .toList();
        });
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
        if (plant.isOperated()) {
            SystemState state = start(asked, fixedHeadsM, losses).state();
            return flowsOf(asked, fixedHeadsM, bores, state);
        }
        try {
            PressureState state = pressure.solveFrom(toM3ps(startLps), losses, toM3ps(asked.demandsLps()), fixedHeadsM);
            double[] drawsM3ps = drawsM3ps(asked, state.flowsM3ps(), fixedHeadsM);
            return flowsOf(asked, fixedHeadsM, bores, new SystemState(0, state.headsM(), drawsM3ps, state.flowsM3ps()));
        } catch (NotConverged e) {
            throw notConverged(asked, e.link());
        }
    }

    private Refusal notConverged(NetworkCase asked, int link) {
        return Refusal.noSolution(Fault.of(network.linkRef(link), "", TEXTS.text("notConverged", asked.id())));
    }

    /**
     * A case with all its devices, solved at its first instant. A timed run goes on from there.
     *
     * @param losses by pipe
     */
    public Simulation start(NetworkCase asked, double[] fixedHeadsM, LinkLoss[] losses) {
        Simulation simulation = new Simulation(
                network.isTimed()
                        ? plant.overTime(losses)
                        : plant.atRest(losses, asked.demandsLps(), pressure.anchored(asked.demandsLps(), fixedHeadsM)));
        if (!simulation.solve()) {
            throw notConverged(asked, simulation.troubles().get(0).link());
        }
        return simulation;
    }

    /** In a part where the case holds no head, the nodes that supply it are held at their solved heads. */
    public Sweeps sweepsOf(CaseFlows base, List<Bore> bores, boolean[] junctions) {
        LinkLoss[] losses = Laws.lossesOf(network, bores);
        double[] headsM = base.heldHeadsM();
        boolean[] isHeld = new boolean[parts.length];
        IntStream.range(0, parts.length).forEach(node -> isHeld[parts[node]] |= base.held()[node]);
        IntStream.range(0, parts.length)
                .filter(node -> !isHeld[parts[node]] && base.demandsLps()[node] < 0)
                .forEach(node -> headsM[node] = base.headsM()[node]);
        Simulation simulation = new Simulation(
                network.isTimed()
                        ? plant.overTime(losses)
                        : plant.atRest(losses, base.asked().demandsLps(), headsM));
        simulation.solve();
        return simulation.sweeps(junctions);
    }

    /** A node with no head in that state counts as not fed. */
    public CaseFlows flowsOf(NetworkCase wanted, double[] fixedHeadsM, List<Bore> bores, SystemState state) {
        double[] linksLps = toLps(state.flowsM3ps());
        double[] flowsLps = Arrays.copyOf(linksLps, bores.size());
        double[] velocitiesMps = new double[flowsLps.length];
        Arrays.setAll(
                velocitiesMps,
                pipe -> FullPipe.velocityMps(
                        flowsLps[pipe] / 1000 / network.pipes().get(pipe).lines(),
                        bores.get(pipe).innerDiameterM()));
        boolean[] held = new boolean[parts.length];
        boolean[] fed = new boolean[parts.length];
        for (int node = 0; node < held.length; node++) {
            held[node] = !Double.isNaN(fixedHeadsM[node]);
            fed[node] = wanted.fed()[node] && !Double.isNaN(state.headsM()[node]);
        }
        NetworkCase asked = Arrays.equals(fed, wanted.fed()) ? wanted : wanted.as(wanted.id(), fed);
        double[] headsM = network.isTimed() ? state.headsM() : dictatedHeadsM(asked, state.headsM(), held);
        double[] freeHeadsM = new double[headsM.length];
        Arrays.setAll(
                freeHeadsM, node -> headsM[node] - network.nodes().get(node).groundM());
        double[] drawsLps = toLps(state.demandsM3ps());
        if (!network.isTimed()) {
            // A demand that was met in full is given back to the last digit.
            Arrays.setAll(
                    drawsLps,
                    node -> !held[node] && Math.abs(drawsLps[node] - asked.demandsLps()[node]) < STILL_LPS
                            ? asked.demandsLps()[node]
                            : drawsLps[node]);
        }
        return new CaseFlows(
                asked,
                flowsLps,
                velocitiesMps,
                headsM,
                freeHeadsM,
                drawsLps,
                held,
                Arrays.copyOfRange(linksLps, bores.size(), linksLps.length));
    }

    private static double[] toLps(double[] flowsM3ps) {
        double[] flowsLps = new double[flowsM3ps.length];
        Arrays.setAll(flowsLps, i -> Math.abs(1000 * flowsM3ps[i]) < STILL_LPS ? 0 : 1000 * flowsM3ps[i]);
        return flowsLps;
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

    private double[] drawsM3ps(NetworkCase asked, double[] flowsM3ps, double[] fixedHeadsM) {
        double[] drawsM3ps = toM3ps(asked.demandsLps());
        Graph graph = pressure.graph();
        for (int node = 0; node < fixedHeadsM.length; node++) {
            if (!Double.isNaN(fixedHeadsM[node])) {
                drawsM3ps[node] = 0;
                for (int pipe : graph.edgesAt(node)) {
                    drawsM3ps[node] -= graph.directionFrom(pipe, node) * flowsM3ps[pipe];
                }
            }
        }
        return drawsM3ps;
    }
}
