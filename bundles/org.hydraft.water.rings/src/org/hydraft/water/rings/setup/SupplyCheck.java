package org.hydraft.water.rings.setup;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.core.results.Finding;
import org.hydraft.core.results.Severity;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.water.model.balance.NetworkCase;
import org.hydraft.water.model.network.Demand;
import org.hydraft.water.model.network.Zone;

/** Sees that each connected part of the network has a source for what it draws, and something that sets its heads. */
final class SupplyCheck {
    private static final Messages TEXTS = Messages.of(SupplyCheck.class);
    private static final double BALANCE_LPS = 0.001;
    private static final int MOST_NAMED = 10;

    private final SolverContext context;
    private final Layout layout;
    private final List<Fault> faults;
    private final int stationNode;
    private final int towerNode;
    private final Collection<List<Integer>> parts;
    /** What is wrong with a part in every case is said once. */
    private final Set<List<Object>> said = new HashSet<>();

    SupplyCheck(SolverContext context, Layout layout, List<Fault> faults, int stationNode, int towerNode) {
        this.context = context;
        this.layout = layout;
        this.faults = faults;
        this.stationNode = stationNode;
        this.towerNode = towerNode;
        int[] partOf = layout.graph().parts();
        parts = IntStream.range(0, partOf.length)
                .boxed()
                .collect(Collectors.groupingBy(node -> partOf[node], TreeMap::new, Collectors.toList()))
                .values();
    }

    /**
     * Marks the fed nodes of a case that is still being read.
     *
     * @param assumedHeadM is required in a part whose heads nothing else would set
     */
    NetworkCase check(NetworkCase asked, double assumedHeadM) {
        List<List<Integer>> live = parts.stream()
                .filter(part -> isHeld(asked, part) || draws(asked, part))
                .toList();
        reportIfStill(asked);
        if (live.isEmpty()) {
            standStill(asked);
            return asked;
        }
        live.forEach(part -> part.forEach(node -> asked.fed()[node] = true));
        List<List<Integer>> floating =
                live.stream().filter(part -> !isHeld(asked, part)).toList();
        checkBalance(asked, floating);
        for (List<Integer> part : floating) {
            if (part.stream().noneMatch(asked::requiresHead)) {
                assumeHead(asked, part, assumedHeadM);
            }
        }
        reportIdle(asked);
        return asked;
    }

    /** Over time only a tank or a fixed head is a source, and a demand counts even if its pattern starts at 0. */
    NetworkCase checkTimed(NetworkCase asked) {
        parts.stream()
                .filter(part -> isHeld(asked, part))
                .forEach(part -> part.forEach(node -> asked.fed()[node] = true));
        context.rows(Demand.class).stream()
                .filter(demand -> demand.getDemandLps() != 0)
                .map(Demand::getNode)
                .filter(node -> !asked.fed()[layout.indexOf(node.getId())])
                .distinct()
                .forEach(node -> faults.add(Fault.of(node, "", TEXTS.text("notJoined", node.getId()))));
        reportIdle(asked);
        return asked;
    }

    private void reportIdle(NetworkCase asked) {
        for (List<Integer> part : parts) {
            if (!asked.fed()[part.get(0)] && isNew("idle", part)) {
                Text message = TEXTS.text(part.size() == 1 ? "loneNode" : "idlePart", names(part));
                context.report(Finding.of(Severity.WARNING, "water.not_connected", first(part), message));
            }
        }
    }

    /** With no flow anywhere, a part still has static heads if some node of it requires one. */
    private void standStill(NetworkCase asked) {
        for (List<Integer> part : parts) {
            boolean hasDatum = part.stream().anyMatch(node -> !Double.isNaN(asked.requiredHeadsM()[node]));
            part.forEach(node -> asked.fed()[node] = hasDatum);
        }
    }

    /** A town whose demand is not on the network yet is told so by the solver of the demand. */
    private void reportIfStill(NetworkCase asked) {
        boolean isStill = parts.stream()
                .noneMatch(part -> draws(asked, part)
                        || part.stream().filter(asked::isFixed).count() > 1);
        if (isStill
                && (asked.load() != null
                        || context.rows(Zone.class).isEmpty()
                        || !context.rows(Demand.class).isEmpty())) {
            context.report(Finding.of(
                            Severity.WARNING,
                            "water.no_flow",
                            ElementRef.wholeTable("water_demands"),
                            TEXTS.text("noFlow", asked.id()))
                    .inCase(asked.id()));
        }
    }

    private boolean isHeld(NetworkCase asked, List<Integer> part) {
        return part.stream()
                .anyMatch(node -> asked.isFixed(node) || node == towerNode && asked.towerAbovePeakM() != null);
    }

    private static boolean draws(NetworkCase asked, List<Integer> part) {
        return part.stream().anyMatch(node -> Math.abs(asked.demandsLps()[node]) > 1e-9);
    }

    private void checkBalance(NetworkCase asked, List<List<Integer>> floating) {
        double[] demandsLps = asked.demandsLps();
        List<List<Integer>> unfed = floating.stream()
                .filter(part -> part.stream().allMatch(node -> demandsLps[node] >= 0))
                .toList();
        for (List<Integer> part : unfed) {
            List<Integer> drawing =
                    part.stream().filter(node -> demandsLps[node] > 0).toList();
            if (isNew("unfed", part)) {
                Text message = TEXTS.text("noSource", asked.id(), names(drawing), sumLps(asked, part, 1));
                faults.add(Fault.of(first(drawing), "", message));
            }
        }
        // A part that is cut off leaves its share over in the rest, which is no second fault.
        if (!unfed.isEmpty() && Math.abs(Arrays.stream(demandsLps).sum()) <= BALANCE_LPS) {
            return;
        }
        for (List<Integer> part : floating) {
            double drawLps = sumLps(asked, part, 1);
            double supplyLps = sumLps(asked, part, -1);
            if (supplyLps > 0 && Math.abs(drawLps - supplyLps) > BALANCE_LPS) {
                List<Integer> sources =
                        part.stream().filter(node -> demandsLps[node] < 0).toList();
                Text message = TEXTS.text(
                        "unbalanced", asked.id(), names(sources), supplyLps, drawLps, Math.abs(drawLps - supplyLps));
                faults.add(Fault.of(first(sources), "", message));
            }
        }
    }

    private static double sumLps(NetworkCase asked, List<Integer> part, int sign) {
        return part.stream()
                .mapToDouble(node -> Math.max(0, sign * asked.demandsLps()[node]))
                .sum();
    }

    private void assumeHead(NetworkCase asked, List<Integer> part, double headM) {
        List<Integer> consumers = part.stream()
                .filter(node -> asked.demandsLps()[node] > 0
                        || asked.demandsLps()[node] == 0 && node != stationNode && node != towerNode)
                .toList();
        consumers.forEach(node -> asked.requiredHeadsM()[node] = headM);
        if (!consumers.isEmpty() && isNew("assumed", part)) {
            Text message = TEXTS.text("assumedHead", names(consumers), headM);
            context.report(Finding.of(Severity.WARNING, "water.no_required_head", first(consumers), message));
        }
    }

    private boolean isNew(String matter, List<Integer> part) {
        return said.add(List.of(matter, part.get(0)));
    }

    private ElementRef first(List<Integer> nodes) {
        return layout.nodes().get(nodes.get(0)).ref();
    }

    private Text names(List<Integer> nodes) {
        String named = nodes.stream()
                .limit(MOST_NAMED)
                .map(node -> layout.nodes().get(node).id())
                .collect(Collectors.joining(", "));
        return nodes.size() > MOST_NAMED ? TEXTS.text("andMore", named, nodes.size() - MOST_NAMED) : Text.of(named);
    }
}
