package org.hydraft.water.design.size;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.core.text.Messages;
import org.hydraft.hydraulics.loss.FullPipe;
import org.hydraft.numerics.graph.Graph;
import org.hydraft.water.design.cost.GravityMain;
import org.hydraft.water.design.distribution.Downhill;
import org.hydraft.water.model.balance.CaseFlows;
import org.hydraft.water.model.balance.Network;
import org.hydraft.water.model.balance.NetworkCase;
import org.hydraft.water.model.balance.NetworkHydraulics;
import org.hydraft.water.model.balance.NetworkPipe;
import org.hydraft.water.model.network.PipeRole;
import org.hydraft.water.model.network.SizingMethod;
import org.hydraft.water.model.network.WaterSettings;
import org.hydraft.water.model.pipes.Bore;
import org.hydraft.water.model.pipes.Material;
import org.hydraft.water.model.pipes.NetworkNorms;

/** Sizes a whole network: by the method chosen, then for a fire beside each pipe, then for what the cases lack. */
final class Designer {
    private static final Messages TEXTS = Messages.of(Designer.class);

    private final SolverContext context;
    private final NetworkHydraulics hydraulics;
    private final Market market;
    private final Duties duties;
    private final List<Duty> byPipe;
    private final Graph graph;

    Designer(SolverContext context, NetworkHydraulics hydraulics, Market market, Duties duties) {
        this.context = context;
        this.hydraulics = hydraulics;
        this.market = market;
        this.duties = duties;
        byPipe = duties.list(market);
        graph = duties.mainFlows().graph();
    }

    /** @param replacement for a variant, the material in which a pipe is sized anew, whatever it was given */
    List<Candidate> design(Function<NetworkPipe, Optional<Material>> replacement) {
        List<Candidate> pipes = byPipe.stream()
                .map(duty -> candidate(duty, replacement.apply(duty.pipe())))
                .toList();
        if (context.settings(WaterSettings.class).getSizingMethod() == SizingMethod.GRAVITY) {
            spendHead(pipes);
        }
        pipes.stream().filter(Candidate::isFree).forEach(Designer::passFire);
        for (int pipe = 0; pipe < pipes.size(); pipe++) {
            if (pipes.get(pipe).duty.role() == PipeRole.DISTRIBUTION) {
                widenMainsFor(pipe, pipes);
            }
        }
        if (pipes.stream().anyMatch(Candidate::canGrow)) {
            new Enlarger(hydraulics, graph, pipes, new Shortfalls(context, hydraulics.network()), context.progress())
                    .run();
        }
        return pipes;
    }

    static List<Bore> bores(List<Candidate> pipes) {
        return pipes.stream().map(Candidate::bore).toList();
    }

    private Candidate candidate(Duty duty, Optional<Material> replacement) {
        Material material = replacement.orElse(duty.pipe().material());
        return new Candidate(
                duty,
                market.cost(material, duty.role()),
                duties.load(duty),
                market.bores(material),
                replacement.isPresent() ? null : duty.pipe().given());
    }

    private static void passFire(Candidate pipe) {
        if (pipe.duty.role() == PipeRole.DISTRIBUTION) {
            pipe.startFromLeast();
        }
        pipe.raiseFloor(
                bore -> FullPipe.velocityMps(pipe.duty.fireLps() / 1000, bore.innerDiameterM())
                        <= NetworkNorms.MOST_VELOCITY_MPS,
                Reason.FIRE_FLOW);
    }

    /** A main is no smaller than a distribution line that is joined to it (Tkachuk and Shadura, section 3.5). */
    private void widenMainsFor(int line, List<Candidate> pipes) {
        double sizeMm = pipes.get(line).bore().diameterMm();
        IntStream.concat(Arrays.stream(graph.edgesAt(graph.from(line))), Arrays.stream(graph.edgesAt(graph.to(line))))
                .mapToObj(pipes::get)
                .filter(main -> main.isFree() && main.duty.role() == PipeRole.NETWORK)
                .forEach(main -> main.raiseFloor(bore -> bore.diameterMm() >= sizeMm, Reason.FIRE_FLOW));
    }

    private void spendHead(List<Candidate> pipes) {
        Network network = hydraulics.network();
        NetworkCase asked = network.cases().get(duties.mainCase());
        if (IntStream.range(0, graph.nodeCount()).noneMatch(asked::isFixed)) {
            throw Refusal.badInput(
                    Fault.of(ElementRef.setting("water.sizing_method"), "", TEXTS.text("noGravityHead", asked.id())));
        }
        // Only a solution tells which of several fixed heads receive water.
        CaseFlows trial = hydraulics.solve(bores(pipes), context.progress()).get(duties.mainCase());
        double[] leastHeadsM = IntStream.range(0, graph.nodeCount())
                .mapToDouble(node -> asked.isFixed(node)
                        ? asked.fixedHeadsM()[node]
                        : network.nodes().get(node).groundM()
                                + (asked.requiresHead(node) ? asked.requiredHeadsM()[node] : 0))
                .toArray();
        List<GravityMain.Reach> reaches = pipes.stream().map(Designer::reach).toList();
        double[] diametersM = new GravityMain(
                        new Downhill(graph, trial.flowsLps(), trial.headsM()), reaches, leastHeadsM)
                .diametersM(asked.fixedHeadsM());
        IntStream.range(0, diametersM.length)
                .filter(pipe -> !Double.isNaN(diametersM[pipe]))
                .forEach(pipe -> pipes.get(pipe).spendHead(diametersM[pipe]));
    }

    private static GravityMain.Reach reach(Candidate sized) {
        NetworkPipe pipe = sized.duty.pipe();
        return new GravityMain.Reach(
                sized.cost,
                pipe.lengthM() * pipe.ageingFactor(),
                sized.duty.lineM3ps(),
                sized.isGiven() ? sized.bore().innerDiameterM() : Double.NaN);
    }
}
