package org.hydraft.water.rings.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hydraft.core.pipeline.Solver;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.core.text.Messages;
import org.hydraft.numerics.graph.Graph;
import org.hydraft.water.model.balance.CaseFlows;
import org.hydraft.water.model.balance.Network;
import org.hydraft.water.model.balance.NetworkPipe;
import org.hydraft.water.model.network.Balancing;
import org.hydraft.water.model.network.WaterSettings;
import org.hydraft.water.model.pipes.Bore;
import org.hydraft.water.model.pipes.Material;
import org.hydraft.water.model.pipes.PipeCatalogue;
import org.hydraft.water.model.pipes.PipeSize;
import org.hydraft.water.model.results.PipeDesign;
import org.hydraft.water.rings.flow.CaseSolver;
import org.hydraft.water.rings.flow.Laws;
import org.hydraft.water.rings.hand.RingTables;

/** Solves every case with the given and the chosen sizes, and reports on it. */
public final class RingSolver implements Solver {
    private static final Messages TEXTS = Messages.of(RingSolver.class);
    private static final int MOST_PIPES_WITH_RINGS = 3000;

    @Override
    public void solve(SolverContext context) {
        context.result(CaseSolver.KEY).ifPresent(solver -> solve(context, solver));
    }

    private static void solve(SolverContext context, CaseSolver solver) {
        Network network = solver.network();
        List<Bore> bores = solver.bores(context);
        Graph whole = solver.plant().graph();
        long rings = whole.edgeCount()
                - whole.nodeCount()
                + Arrays.stream(whole.parts()).distinct().count();
        double lengthKm =
                network.pipes().stream().mapToDouble(NetworkPipe::lengthM).sum() / 1000;
        context.summarise(TEXTS.text(
                "summary.network", network.nodes().size(), network.pipes().size(), rings, lengthKm));
        context.add(PipeDesign.TABLE, designs(network, bores, new PipeCatalogue(context)));
        Graph graph = new Graph(network.nodes().size(), network.fromNodes(), network.toNodes());
        // A network that came from a file as it stands is no design, so its layout is not held to the norm.
        if (network.pipes().stream()
                .noneMatch(pipe -> pipe.material().material().equals(Material.UNKNOWN))) {
            new LayoutChecks(context, network, graph).check(bores);
        }
        if (network.isTimed()) {
            new TimedRun(context, solver, bores).run();
        } else {
            solveCases(context, solver, graph, bores);
        }
    }

    private static void solveCases(SolverContext context, CaseSolver solver, Graph graph, List<Bore> bores) {
        Network network = solver.network();
        List<CaseFlows> cases = solver.solve(bores, context.progress());
        Optional<RingTables> rings = wantsRings(context, solver)
                ? Optional.of(new RingTables(context, network, graph, bores))
                : Optional.empty();
        for (CaseFlows flows : cases) {
            context.progress().checkCancelled();
            CaseRows.add(context, network, flows);
            new LossSteps(network, flows, bores).addTo(context);
            rings.ifPresent(tables -> tables.add(flows));
            new CaseReport(context, network, flows).add();
            new CaseChecks(context::report, network, flows).check();
            if (solver.plant().isOperated()) {
                OperationChecks checks = new OperationChecks(context, network);
                checks.note(flows);
                checks.note(
                        solver.start(flows.asked(), flows.heldHeadsM(), Laws.lossesOf(network, bores))
                                .troubles(),
                        flows.asked().id());
                checks.report();
            }
        }
    }

    /** Rings are traced only where a scheme can show them, or a hand method needs them. */
    private static boolean wantsRings(SolverContext context, CaseSolver solver) {
        return !solver.plant().isOperated()
                && (solver.network().pipes().size() <= MOST_PIPES_WITH_RINGS
                        || context.settings(WaterSettings.class).getBalancing() != Balancing.NEWTON);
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
}
