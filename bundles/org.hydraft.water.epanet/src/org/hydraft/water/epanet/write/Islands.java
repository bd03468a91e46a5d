package org.hydraft.water.epanet.write;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydraft.model.project.Element;
import org.hydraft.numerics.graph.Graph;
import org.hydraft.water.model.network.ControlRule;
import org.hydraft.water.model.network.Demand;
import org.hydraft.water.model.network.LinkControl;
import org.hydraft.water.model.network.RuleClause;
import org.hydraft.water.model.network.StorageTank;
import org.hydraft.water.model.network.WaterLink;
import org.hydraft.water.model.network.WaterNode;

/** Leaves out the parts that no link joins to a source, which EPANET cannot solve. */
final class Islands {
    private Islands() {}

    static int[] partsOf(List<WaterNode> nodes, List<WaterLink> links) {
        Map<WaterNode, Integer> numbers = new HashMap<>();
        nodes.forEach(node -> numbers.put(node, numbers.size()));
        return new Graph(
                        nodes.size(),
                        links.stream()
                                .mapToInt(link -> numbers.getOrDefault(link.getFrom(), 0))
                                .toArray(),
                        links.stream()
                                .mapToInt(link -> numbers.getOrDefault(link.getTo(), 0))
                                .toArray())
                .parts();
    }

    static void remove(Export export) {
        List<WaterNode> nodes = export.rows(WaterNode.class);
        int[] parts = partsOf(nodes, export.links());
        Set<WaterNode> sources = export.sources();
        Set<WaterNode> linked = export.links().stream()
                .flatMap(link -> Stream.of(link.getFrom(), link.getTo()))
                .collect(Collectors.toSet());
        boolean[] fed = new boolean[parts.length];
        IntStream.range(0, parts.length)
                .forEach(node ->
                        fed[parts[node]] |= sources.contains(nodes.get(node)) && linked.contains(nodes.get(node)));
        List<WaterNode> lost = IntStream.range(0, parts.length)
                .filter(node -> !fed[parts[node]])
                .mapToObj(nodes::get)
                .toList();
        export.warnOf("island", Export.idsOf(lost));
        Set<Element> gone = new HashSet<>(lost);
        for (Class<? extends Element> type :
                List.of(WaterLink.class, StorageTank.class, Demand.class, LinkControl.class, RuleClause.class)) {
            export.rows(type).stream()
                    .filter(row ->
                            !gone.isEmpty() && row.eCrossReferences().stream().anyMatch(gone::contains))
                    .forEach(gone::add);
        }
        // A rule with a clause less would mean something else.
        export.rows(RuleClause.class).stream().filter(gone::contains).forEach(clause -> gone.add(clause.getRule()));
        export.warnOf(
                "islandRules",
                Export.idsOf(export.rows(ControlRule.class).stream()
                        .filter(gone::contains)
                        .toList()));
        export.remove(gone);
    }
}
