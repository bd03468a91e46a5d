package org.hydraft.water.rings.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.pipeline.Solver;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.core.text.Messages;
import org.hydraft.numerics.graph.Graph;
import org.hydraft.water.model.balance.CaseFlows;
import org.hydraft.water.model.balance.Network;
import org.hydraft.water.model.balance.NetworkHydraulics;
import org.hydraft.water.model.balance.NetworkPipe;
import org.hydraft.water.model.pipes.Bore;
import org.hydraft.water.model.pipes.PipeCatalogue;
import org.hydraft.water.model.pipes.PipeSize;
import org.hydraft.water.model.results.NodeResult;
import org.hydraft.water.model.results.PipeDesign;
import org.hydraft.water.model.results.PipeResult;
import org.hydraft.water.model.sizing.DesignedBores;
import org.hydraft.water.rings.hand.RingTables;

/** Solves every case with the given and the chosen sizes, and reports on it. */
public final class RingSolver implements Solver {
    private static final Messages TEXTS = Messages.of(RingSolver.class);

    @Override
    public void solve(SolverContext context) {
        context.result(NetworkHydraulics.KEY).ifPresent(hydraulics -> solve(context, hydraulics));
    }

    private static void solve(SolverContext context, NetworkHydraulics hydraulics) {
        Network network = hydraulics.network();
        List<Bore> bores =
                context.result(DesignedBores.KEY).map(DesignedBores::bores).orElseGet(() -> givenBores(network));
        List<CaseFlows> cases = hydraulics.solve(bores, context.progress());
        Graph graph = new Graph(network.nodes().size(), network.fromNodes(), network.toNodes());
        RingTables rings = new RingTables(context, network, graph, bores);
        double lengthKm =
                network.pipes().stream().mapToDouble(NetworkPipe::lengthM).sum() / 1000;
        context.summarise(TEXTS.text(
                "summary.network", network.nodes().size(), network.pipes().size(), rings.count(), lengthKm));
        context.add(PipeDesign.TABLE, designs(network, bores, new PipeCatalogue(context)));
        new LayoutChecks(context, network, graph).check(bores);
        for (CaseFlows flows : cases) {
            context.progress().checkCancelled();
            context.add(PipeResult.TABLE, pipeResults(network, flows));
            context.add(NodeResult.TABLE, nodeResults(network, flows));
            new LossSteps(context, network, flows).record(bores);
            rings.add(flows);
            new CaseReport(context, network, flows).add();
            new CaseChecks(context, network, flows).check();
        }
    }

    /** Where no bundle that chooses sizes is installed, all must be given. */
    private static List<Bore> givenBores(Network network) {
        Refusal.ifAny(network.pipes().stream()
                .filter(pipe -> pipe.given() == null)
                .map(pipe -> Fault.of(pipe.ref(), "diameter_mm", TEXTS.text("noDiameter")))
                .toList());
        return network.pipes().stream()
                .map(pipe -> Objects.requireNonNull(pipe.given()))
                .toList();
    }

    private static List<PipeDesign> designs(Network network, List<Bore> bores, PipeCatalogue catalogue) {
        List<PipeDesign> designs = new ArrayList<>();
        for (NetworkPipe pipe : network.pipes()) {
            Bore bore = bores.get(designs.size());
            Optional<PipeSize> size = catalogue.size(bore.material(), bore.diameterMm());
            designs.add(new PipeDesign(
                    pipe.id(),
                    bore.material().material(),
                    bore.diameterMm(),
                    bore.innerDiameterMm(),
                    size.isPresent() ? size.get().outerDiameterMm() : null,
                    pipe.lengthM(),
                    pipe.lines(),
                    size.isPresent() ? size.get().massKgpm() : null,
                    pipe.given() == null));
        }
        return designs;
    }

    private static List<PipeResult> pipeResults(Network network, CaseFlows flows) {
        List<PipeResult> rows = new ArrayList<>();
        for (NetworkPipe pipe : network.pipes()) {
            double flowLps = flows.flowsLps()[rows.size()];
            double lossM = flowLps == 0 ? 0 : flows.headsM()[pipe.from()] - flows.headsM()[pipe.to()];
            rows.add(new PipeResult(pipe.id(), flows.asked().id(), flowLps, flows.velocitiesMps()[rows.size()], lossM));
        }
        return rows;
    }

    private static List<NodeResult> nodeResults(Network network, CaseFlows flows) {
        return IntStream.range(0, network.nodes().size())
                .filter(node -> flows.asked().fed()[node])
                .mapToObj(node -> new NodeResult(
                        network.nodes().get(node).id(),
                        flows.asked().id(),
                        flows.headsM()[node],
                        flows.freeHeadsM()[node],
                        flows.demandsLps()[node]))
                .toList();
    }
}
