package org.hydraft.water.demand.nodal;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.core.results.Choice;
import org.hydraft.core.results.Finding;
import org.hydraft.core.results.Severity;
import org.hydraft.core.results.Step;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.core.text.Unit;
import org.hydraft.water.model.Clauses;
import org.hydraft.water.model.Topics;
import org.hydraft.water.model.network.WaterNode;
import org.hydraft.water.model.network.Zone;

/** The free head that housing requires, for a project in which no node has a required head of its own. */
final class RequiredHeads {
    private static final Messages TEXTS = Messages.of(RequiredHeads.class);

    private RequiredHeads() {}

    /** By node. One that supplies several zones takes the greatest. */
    static Map<String, Double> fromStoreys(SolverContext context, List<ZoneSpread> spreads) {
        List<WaterNode> nodes = context.rows(WaterNode.class);
        if (nodes.stream().anyMatch(node -> node.getRequiredHeadM() != null)) {
            spreads.forEach(spread -> reportUnchecked(context, spread));
            nodes.forEach(node -> reportTooLow(context, node, spreads));
            return Map.of();
        }
        Map<String, Double> headsM = new LinkedHashMap<>();
        for (ZoneSpread spread : spreads) {
            double headM = headM(context, spread.zone());
            spread.weights().keySet().forEach(node -> headsM.merge(node.getId(), headM, Math::max));
        }
        for (WaterNode node : nodes) {
            if (headsM.containsKey(node.getId())) {
                context.choose(Choice.of(node, "required_head_m", headsM.getOrDefault(node.getId(), 0.0)));
            }
        }
        return Collections.unmodifiableMap(headsM);
    }

    /** Entering one node's head turns the default off for all, which must not pass unseen. */
    private static void reportUnchecked(SolverContext context, ZoneSpread spread) {
        List<String> unchecked = spread.weights().keySet().stream()
                .filter(node -> node.getRequiredHeadM() == null)
                .map(WaterNode::getId)
                .toList();
        if (!unchecked.isEmpty()) {
            context.report(Finding.of(
                    Severity.WARNING,
                    "water.head_unchecked",
                    ElementRef.of(spread.zone()),
                    TEXTS.text("head.unchecked", unchecked.size(), unchecked.get(0))));
        }
    }

    /** A node on a boundary may be held to the lower of its zones. */
    private static void reportTooLow(SolverContext context, WaterNode node, List<ZoneSpread> spreads) {
        if (node.getRequiredHeadM() == null) {
            return;
        }
        spreads.stream()
                .filter(spread -> spread.weight(node) > 0)
                .map(ZoneSpread::zone)
                .min(Comparator.comparingInt(RequiredHeads::storeys))
                .ifPresent(zone -> {
                    double housingM = housingHead(zone).value();
                    if (node.getRequiredHeadM() < housingM) {
                        Text message = TEXTS.text("head.tooLow", node.getRequiredHeadM(), zone.getId(), housingM);
                        context.report(
                                Finding.of(Severity.WARNING, "water.required_head_low", ElementRef.of(node), message)
                                        .measuring(node.getRequiredHeadM(), housingM, Unit.M)
                                        .under(Clauses.norm("2.26")));
                    }
                });
    }

    private static double headM(SolverContext context, Zone zone) {
        if (zone.getStoreys() == null) {
            context.report(Finding.of(
                    Severity.WARNING, "water.storeys_assumed", ElementRef.of(zone), TEXTS.text("head.noStoreys")));
        }
        return context.record(housingHead(zone)).value();
    }

    private static Step housingHead(Zone zone) {
        return Step.of(Topics.NODAL, ElementRef.of(zone), TEXTS.text("head.required"))
                .under(Clauses.norm("2.26"))
                .given("n", storeys(zone), Unit.NONE, TEXTS.text("head.storeys"))
                .calculate("H_req = 10 + 4 * (n - 1)", Unit.M);
    }

    private static int storeys(Zone zone) {
        return zone.getStoreys() == null ? 1 : zone.getStoreys();
    }
}
