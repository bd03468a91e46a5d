package org.hydraft.water.rings.report;

import java.util.function.Consumer;
import org.hydraft.core.results.Finding;
import org.hydraft.core.results.Severity;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.core.text.Unit;
import org.hydraft.water.model.Clauses;
import org.hydraft.water.model.balance.CaseFlows;
import org.hydraft.water.model.balance.Network;
import org.hydraft.water.model.balance.NetworkNode;
import org.hydraft.water.model.balance.NetworkPipe;
import org.hydraft.water.model.pipes.NetworkNorms;

/** Holds the heads and velocities of one case against the norm. */
final class CaseChecks {
    private static final Messages TEXTS = Messages.of(CaseChecks.class);

    private final Consumer<Finding> findings;
    private final Network network;
    private final CaseFlows flows;

    CaseChecks(Consumer<Finding> findings, Network network, CaseFlows flows) {
        this.findings = findings;
        this.network = network;
        this.flows = flows;
    }

    void check() {
        for (int node = 0; node < network.nodes().size(); node++) {
            if (flows.asked().requiresHead(node)) {
                checkConsumer(node);
            } else if (flows.freeHeadsM()[node] < -NetworkNorms.HEAD_SLACK_M
                    && !flows.held()[node]
                    && (network.isTimed() || !network.isSource(node))) {
                report(headFinding(Severity.WARNING, "water.negative_pressure", "negativePressure", node, 0));
            }
        }
        for (int pipe = 0; pipe < network.pipes().size(); pipe++) {
            double velocityMps = flows.velocitiesMps()[pipe];
            if (velocityMps > NetworkNorms.MOST_VELOCITY_MPS) {
                NetworkPipe fast = network.pipes().get(pipe);
                Text message = TEXTS.text("highVelocity", fast.id(), velocityMps, NetworkNorms.MOST_VELOCITY_MPS);
                report(Finding.of(Severity.WARNING, "water.high_velocity", fast.ref(), message)
                        .measuring(velocityMps, NetworkNorms.MOST_VELOCITY_MPS, Unit.MPS)
                        .under(Clauses.book("3.5")));
            }
        }
    }

    private void checkConsumer(int node) {
        if (flows.spareHeadM(node) < -NetworkNorms.HEAD_SLACK_M) {
            report(headFinding(
                            Severity.ERROR,
                            "water.low_head",
                            "lowHead",
                            node,
                            flows.asked().requiredHeadsM()[node])
                    .under(Clauses.norm(flows.asked().isFire() ? "2.30" : "2.26")));
        }
        if (flows.freeHeadsM()[node] > NetworkNorms.MOST_FREE_HEAD_M + NetworkNorms.HEAD_SLACK_M) {
            report(headFinding(Severity.WARNING, "water.high_head", "highHead", node, NetworkNorms.MOST_FREE_HEAD_M)
                    .under(Clauses.norm("2.28")));
        }
    }

    private Finding headFinding(Severity severity, String rule, String text, int node, double limitM) {
        NetworkNode at = network.nodes().get(node);
        double freeM = flows.freeHeadsM()[node];
        return Finding.of(severity, rule, at.ref(), TEXTS.text(text, at.id(), freeM, limitM))
                .measuring(freeM, limitM, Unit.M);
    }

    private void report(Finding finding) {
        findings.accept(finding.inCase(flows.asked().id()));
    }
}
