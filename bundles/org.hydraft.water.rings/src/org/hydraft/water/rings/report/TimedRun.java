package org.hydraft.water.rings.report;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.hydraulics.system.Simulation;
import org.hydraft.water.model.balance.CaseFlows;
import org.hydraft.water.model.balance.Network;
import org.hydraft.water.model.balance.NetworkCase;
import org.hydraft.water.model.operation.TimedRuns;
import org.hydraft.water.model.pipes.Bore;
import org.hydraft.water.rings.flow.CaseSolver;
import org.hydraft.water.rings.flow.Laws;

/**
 * Runs the network over time, and hands on each reported time as it is solved. The first instant and that of the greatest
 * demand also get a row in {@code water_case_results}, and so they are those that the sheets and the note show.
 */
final class TimedRun {
    private static final Messages TEXTS = Messages.of(TimedRun.class);

    private final SolverContext context;
    private final CaseSolver solver;
    private final Network network;
    private final List<Bore> bores;
    private final NetworkCase first;
    private final OperationChecks checks;
    private int reported;
    private double peakLps = Double.NEGATIVE_INFINITY;
    private Optional<CaseFlows> peak = Optional.empty();
    private double lowestM = Double.POSITIVE_INFINITY;
    private Optional<Text> lowest = Optional.empty();

    TimedRun(SolverContext context, CaseSolver solver, List<Bore> bores) {
        this.context = context;
        this.solver = solver;
        this.bores = bores;
        network = solver.network();
        first = network.cases().get(0);
        checks = new OperationChecks(context, network);
    }

    void run() {
        long durationS = solver.plant().model().operation().timing().durationS();
        Simulation simulation = solver.start(first, first.fixedHeadsM(), Laws.lossesOf(network, bores));
        Text task = TEXTS.text("running");
        int steps = 1;
        look(simulation);
        while (simulation.advance()) {
            context.progress().checkCancelled();
            context.progress().report(task, (double) simulation.timeS() / durationS);
            simulation.solve();
            steps++;
            look(simulation);
        }
        peak.filter(flows -> !flows.asked().id().equals(first.id()))
                .ifPresent(flows -> new CaseReport(context, network, flows).add());
        if (durationS > 0) {
            context.summarise(TEXTS.text("summary.run", TimedRuns.caseOf(durationS), steps, reported));
        }
        lowest.ifPresent(context::summarise);
        checks.report();
    }

    private void look(Simulation simulation) {
        String caseId = TimedRuns.caseOf(simulation.timeS());
        checks.note(simulation.troubles(), caseId);
        if (!simulation.isReportTime()) {
            return;
        }
        CaseFlows flows = solver.flowsOf(first.as(caseId, first.fed()), first.fixedHeadsM(), bores, simulation.state());
        if (!Arrays.stream(flows.flowsLps()).allMatch(Double::isFinite)) {
            return;
        }
        CaseRows.add(context, network, flows);
        if (reported++ == 0) {
            new LossSteps(network, flows, bores).addTo(context);
            new CaseReport(context, network, flows).add();
        }
        new CaseChecks(checks::note, network, flows).check();
        checks.note(flows);
        noteExtremes(flows);
    }

    private void noteExtremes(CaseFlows flows) {
        double drawLps = 0;
        int low = -1;
        for (int node = 0; node < flows.held().length; node++) {
            if (!flows.held()[node] && flows.demandsLps()[node] > 0) {
                drawLps += flows.demandsLps()[node];
                if (flows.freeHeadsM()[node] < lowestM) {
                    lowestM = flows.freeHeadsM()[node];
                    low = node;
                }
            }
        }
        if (low >= 0) {
            lowest = Optional.of(TEXTS.text(
                    "summary.lowest",
                    lowestM,
                    network.nodes().get(low).id(),
                    flows.asked().id()));
        }
        if (drawLps > peakLps + 1e-6) {
            peakLps = drawLps;
            peak = Optional.of(flows);
        }
    }
}
