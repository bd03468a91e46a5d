package org.hydraft.water.demand.nodal;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.core.results.Choice;
import org.hydraft.core.results.Finding;
import org.hydraft.core.results.Severity;
import org.hydraft.core.text.Messages;
import org.hydraft.water.demand.Faults;
import org.hydraft.water.model.demand.FireResult;
import org.hydraft.water.model.network.Fire;
import org.hydraft.water.model.network.WaterNode;

/** Where the fires burn. One with no node goes to a free node of its zone that is high and far from the sources. */
final class FireSites {
    private static final Messages TEXTS = Messages.of(FireSites.class);
    /** A usual loss of mains in a fire, by which distance is weighed against height. */
    private static final double GRADIENT = 0.01;

    private final SolverContext context;
    private final List<ZoneSpread> spreads;
    private final Set<WaterNode> taken = new HashSet<>();

    FireSites(SolverContext context, List<ZoneSpread> spreads) {
        this.context = context;
        this.spreads = spreads;
    }

    /** The flows by node. */
    Map<String, Double> flowsLps() {
        context.rows(Fire.class).stream()
                .map(Fire::getNode)
                .filter(Objects::nonNull)
                .forEach(taken::add);
        List<FireResult> results = context.results(FireResult.TABLE);
        List<Fire> fires = context.rows(Fire.class);
        Map<String, Double> flowsLps = new LinkedHashMap<>();
        for (int i = 0; i < fires.size(); i++) {
            WaterNode node = fires.get(i).getNode() == null
                    ? choose(fires.get(i))
                    : fires.get(i).getNode();
            flowsLps.merge(node.getId(), results.get(i).flowLps(), Double::sum);
        }
        return Collections.unmodifiableMap(flowsLps);
    }

    private WaterNode choose(Fire fire) {
        Sources sources = new Sources(context);
        Comparator<WaterNode> freeFirst = Comparator.comparing(node -> !taken.contains(node) && !sources.feedsAt(node));
        WaterNode worst = spreads.stream()
                .filter(spread -> fire.getZone() == null || spread.zone() == fire.getZone())
                .flatMap(spread -> spread.weights().keySet().stream())
                .max(freeFirst.thenComparingDouble(
                        node -> context.survey().groundM(node) + GRADIENT * sources.distanceM(node)))
                .orElseThrow(() -> Faults.refusal(fire, "node", TEXTS.text("fire.noNode")));
        taken.add(worst);
        context.choose(new Choice(ElementRef.of(fire), "node", worst.getId()));
        context.report(Finding.of(
                Severity.NOTE, "water.fire_placed", ElementRef.of(fire), TEXTS.text("fire.placed", worst.getId())));
        return worst;
    }
}
