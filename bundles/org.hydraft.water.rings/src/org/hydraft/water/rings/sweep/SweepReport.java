package org.hydraft.water.rings.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.core.results.Finding;
import org.hydraft.core.results.Severity;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.core.text.Unit;
import org.hydraft.hydraulics.system.Sweeps;
import org.hydraft.water.model.Clauses;
import org.hydraft.water.model.balance.CaseFlows;
import org.hydraft.water.model.balance.Network;
import org.hydraft.water.model.balance.NetworkNode;
import org.hydraft.water.model.balance.NetworkPipe;
import org.hydraft.water.model.operation.FireSweepResult;
import org.hydraft.water.model.operation.OutageResult;
import org.hydraft.water.model.pipes.NetworkNorms;

/** The tables and findings of the sweeps. */
final class SweepReport {
    static final Messages TEXTS = Messages.of(SweepReport.class);
    private static final double LEAST_M = NetworkNorms.FIRE_HEAD_M;

    /** A junction that was already short of head counts against an outage only if it loses this much more. */
    private static final double NOTICEABLE_M = 1;

    private final SolverContext context;
    private final Network network;
    private final String caseId;
    private final double lowestBeforeM;

    SweepReport(SolverContext context, Network network, CaseFlows base, boolean[] junctions) {
        this.context = context;
        this.network = network;
        caseId = base.asked().id();
        lowestBeforeM = IntStream.range(0, junctions.length)
                .filter(node -> junctions[node] && base.asked().fed()[node])
                .mapToDouble(node -> base.freeHeadsM()[node])
                .min()
                .orElse(LEAST_M);
    }

    void addFires(double fireLps, List<Sweeps.Scenario> fires) {
        List<FireSweepResult> rows = new ArrayList<>();
        for (Sweeps.Scenario fire : fires) {
            NetworkNode node = network.nodes().get(fire.element());
            boolean ok = fire.balanced() && fire.pressureM() >= LEAST_M;
            rows.add(new FireSweepResult(
                    node.id(),
                    caseId,
                    known(fire, fire.pressureM()),
                    known(fire, fire.lowestPressureM()),
                    lowestOf(fire),
                    ok));
            if (!fire.balanced()) {
                reportUnbalanced(node.ref());
            } else if (Double.isNaN(fire.pressureM())) {
                report(Finding.of(Severity.WARNING, "water.fire_sweep", node.ref(), TEXTS.text("dryFire", node.id())));
            } else if (!ok) {
                Text message = TEXTS.text("weakFire", node.id(), fireLps, fire.pressureM(), LEAST_M);
                report(Finding.of(Severity.WARNING, "water.fire_sweep", node.ref(), message)
                        .measuring(fire.pressureM(), LEAST_M, Unit.M)
                        .under(Clauses.norm("2.30")));
            }
        }
        context.add(FireSweepResult.TABLE, rows);
        context.summarise(TEXTS.text(
                "summary.fires",
                fireLps,
                rows.size(),
                rows.stream().filter(row -> !row.ok()).count(),
                LEAST_M,
                caseId));
    }

    void addOutages(List<Sweeps.Scenario> outages) {
        List<OutageResult> rows = new ArrayList<>();
        int cutting = 0;
        int weak = 0;
        for (Sweeps.Scenario outage : outages) {
            NetworkPipe pipe = network.pipes().get(outage.element());
            double cutLps = 1000 * outage.cutOffM3ps();
            double lowestM = outage.lowestPressureM();
            rows.add(new OutageResult(
                    pipe.id(), caseId, known(outage, lowestM), lowestOf(outage), outage.cutOffNodes(), cutLps));
            if (cutLps > 0) {
                cutting++;
                report(Finding.of(
                                Severity.NOTE,
                                "water.outage_cuts_off",
                                pipe.ref(),
                                TEXTS.text("cutsOff", pipe.id(), outage.cutOffNodes(), cutLps))
                        .measuring(cutLps, 0, Unit.LPS));
            }
            if (!outage.balanced()) {
                reportUnbalanced(pipe.ref());
            } else if (lowestM < LEAST_M && (lowestBeforeM >= LEAST_M || lowestM < lowestBeforeM - NOTICEABLE_M)) {
                weak++;
                Text message = TEXTS.text(
                        "weakOutage",
                        pipe.id(),
                        network.nodes().get(outage.lowestNode()).id(),
                        lowestM,
                        LEAST_M);
                report(Finding.of(Severity.WARNING, "water.outage_low_head", pipe.ref(), message)
                        .measuring(lowestM, LEAST_M, Unit.M));
            }
        }
        context.add(OutageResult.TABLE, rows);
        context.summarise(TEXTS.text("summary.outages", rows.size(), cutting, weak, caseId));
    }

    private static @Nullable Double known(Sweeps.Scenario scenario, double headM) {
        return scenario.balanced() && Double.isFinite(headM) ? Double.valueOf(headM) : null;
    }

    private @Nullable String lowestOf(Sweeps.Scenario scenario) {
        return scenario.balanced() && scenario.lowestNode() >= 0
                ? network.nodes().get(scenario.lowestNode()).id()
                : null;
    }

    private void reportUnbalanced(ElementRef element) {
        report(Finding.of(Severity.WARNING, "water.unbalanced", element, TEXTS.text("unbalanced", element.id())));
    }

    private void report(Finding finding) {
        context.report(finding.inCase(caseId));
    }
}
