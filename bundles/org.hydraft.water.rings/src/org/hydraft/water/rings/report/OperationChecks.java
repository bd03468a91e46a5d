package org.hydraft.water.rings.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.core.results.Finding;
import org.hydraft.core.results.Severity;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.hydraulics.system.Trouble;
import org.hydraft.water.model.balance.CaseFlows;
import org.hydraft.water.model.balance.Network;
import org.hydraft.water.model.balance.NetworkNode;

/** Gathers what goes wrong in operation, and says each thing once: when it is worst, or else when it first happens. */
final class OperationChecks {
    private static final Messages TEXTS = Messages.of(OperationChecks.class);

    private record Matter(String rule, ElementRef element) {}

    private record Tally(Finding worst, int times) {}

    private final SolverContext context;
    private final Network network;
    private final Map<Matter, Tally> tallies = new LinkedHashMap<>();

    OperationChecks(SolverContext context, Network network) {
        this.context = context;
        this.network = network;
    }

    void note(Finding finding) {
        tallies.merge(
                new Matter(finding.rule(), finding.element()),
                new Tally(finding, 1),
                (old, now) -> new Tally(excess(finding) > excess(old.worst) ? finding : old.worst, old.times + 1));
    }

    private static double excess(Finding finding) {
        Double value = finding.value();
        Double limit = finding.limit();
        return value == null || limit == null ? 0 : Math.abs(value - limit);
    }

    void note(List<Trouble> troubles, String caseId) {
        for (Trouble trouble : troubles) {
            String name = trouble.kind().name().toLowerCase(Locale.ROOT);
            ElementRef link = network.linkRef(trouble.link());
            note(Finding.of(Severity.WARNING, "water." + name, link, TEXTS.text("trouble." + name, link.id(), caseId))
                    .inCase(caseId));
        }
    }

    /** The nodes that links join to a source, but that have no head in this case. */
    void note(CaseFlows flows) {
        boolean[] joined = network.cases().stream()
                .filter(asked ->
                        network.isTimed() || asked.id().equals(flows.asked().id()))
                .findFirst()
                .orElseThrow()
                .fed();
        for (int node = 0; node < joined.length; node++) {
            if (joined[node] && !flows.asked().fed()[node]) {
                NetworkNode dry = network.nodes().get(node);
                note(Finding.of(Severity.WARNING, "water.cut_off", dry.ref(), TEXTS.text("cutOff", dry.id()))
                        .inCase(flows.asked().id()));
            }
        }
    }

    void report() {
        for (Tally tally : tallies.values()) {
            Finding worst = tally.worst;
            Text message = tally.times == 1
                    ? worst.message()
                    : TEXTS.text(worst.value() == null ? "again" : "often", worst.message(), tally.times);
            context.report(new Finding(
                    worst.severity(),
                    worst.rule(),
                    worst.element(),
                    worst.caseId(),
                    worst.value(),
                    worst.limit(),
                    worst.unit(),
                    worst.clause(),
                    message));
        }
    }
}
