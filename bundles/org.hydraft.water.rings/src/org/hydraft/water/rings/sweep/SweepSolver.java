package org.hydraft.water.rings.sweep;

import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.pipeline.Progress;
import org.hydraft.core.pipeline.Solver;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.core.results.Finding;
import org.hydraft.core.results.Severity;
import org.hydraft.hydraulics.system.Sweeps;
import org.hydraft.water.model.balance.CaseFlows;
import org.hydraft.water.model.balance.Network;
import org.hydraft.water.model.network.SweepSettings;
import org.hydraft.water.model.pipes.Bore;
import org.hydraft.water.rings.flow.CaseSolver;

/** Runs the sweeps that the settings ask for, from the peak case if there is one, else from the first. */
public final class SweepSolver implements Solver {
    @Override
    public void solve(SolverContext context) {
        SweepSettings wanted = context.settings(SweepSettings.class);
        if (wanted.getFireSweepLps() != null || wanted.isOutageSweep()) {
            context.result(CaseSolver.KEY).ifPresent(solver -> sweep(context, solver, wanted));
        }
    }

    private static void sweep(SolverContext context, CaseSolver solver, SweepSettings wanted) {
        Network network = solver.network();
        List<Bore> bores = solver.bores(context);
        CaseFlows base = solver.solve(bores, context.progress()).stream()
                .filter(flows -> flows.asked().id().equals(network.peakCase().id()))
                .findFirst()
                .orElseThrow();
        boolean[] junctions = new boolean[network.nodes().size()];
        IntStream.range(0, junctions.length)
                .forEach(node -> junctions[node] = !base.asked().isFixed(node));
        Sweeps sweeps = solver.sweepsOf(base, bores, junctions);
        SweepReport report = new SweepReport(context, network, base, junctions);
        if (network.isTimed()
                && solver.plant().model().draws().demands().stream()
                        .anyMatch(group -> group.factors().values().length > 1)) {
            context.report(Finding.of(
                    Severity.NOTE,
                    "water.sweep_time",
                    ElementRef.setting("water.pattern_start_h"),
                    SweepReport.TEXTS.text("firstInstant")));
        }
        Double fireLps = wanted.getFireSweepLps();
        int parts = fireLps != null && wanted.isOutageSweep() ? 2 : 1;
        if (fireLps != null) {
            report.addFires(
                    fireLps,
                    sweeps.fires(fireLps / 1000, listener(context.progress().part(0, parts), "fires")));
        }
        if (wanted.isOutageSweep()) {
            report.addOutages(sweeps.outages(
                    IntStream.range(0, bores.size()),
                    listener(context.progress().part(parts - 1, parts), "outages")));
        }
    }

    private static DoubleConsumer listener(Progress progress, String task) {
        return share -> {
            synchronized (progress) {
                progress.checkCancelled();
                progress.report(SweepReport.TEXTS.text(task), share);
            }
        };
    }
}
