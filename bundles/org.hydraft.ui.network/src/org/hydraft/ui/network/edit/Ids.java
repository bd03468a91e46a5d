package org.hydraft.ui.network.edit;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.hydraft.core.schema.TableSchema;
import org.hydraft.model.project.Element;
import org.hydraft.model.project.Link;
import org.hydraft.model.project.Node;
import org.hydraft.ui.network.plan.NetworkTypes;
import org.hydraft.ui.session.Edits;

/** Gives out ids that no row of the network has. A link is named after its ends, and a node gets the next number. */
final class Ids {
    private final Edits edits;
    private final NetworkTypes types;
    private final Map<EClass, Set<String>> taken = new HashMap<>();
    /** Nodes of all kinds share one run of numbers. */
    private final Map<List<EClass>, Long> lastNumbers = new HashMap<>();

    Ids(Edits edits, NetworkTypes types) {
        this.edits = edits;
        this.types = types;
    }

    static String byEnds(Link<?> link) {
        return link.getFrom().getId() + "-" + link.getTo().getId();
    }

    /** Whether its id was made from its ends, and so should follow them. */
    static boolean isByEnds(Link<?> link) {
        return link.getFrom() != null
                && link.getTo() != null
                && link.getId() != null
                && baseOf(link.getId()).equals(byEnds(link));
    }

    private static String baseOf(String id) {
        return id.replaceFirst("/\\d+$", "");
    }

    String next(Element row) {
        if (row instanceof Link<?> link) {
            return free(row.eClass(), byEnds(link));
        }
        List<EClass> family = row instanceof Node ? types.nodes() : List.of(row.eClass());
        lastNumbers.computeIfAbsent(family, this::greatestNumber);
        return Long.toString(lastNumbers.merge(family, 1L, Long::sum));
    }

    private long greatestNumber(List<EClass> family) {
        return family.stream()
                .mapToLong(type -> Long.parseLong(edits.freeId(TableSchema.of(type))) - 1)
                .max()
                .orElse(0);
    }

    /** Names links after their present ends. */
    void renameByEnds(Collection<Link<?>> links) {
        List<Link<?>> outdated = links.stream().filter(link -> !isByEnds(link)).toList();
        outdated.forEach(link -> taken(link.eClass()).remove(link.getId()));
        Map<Element, String> newIds = new LinkedHashMap<>();
        outdated.forEach(link -> newIds.put(link, next(link)));
        if (!newIds.isEmpty()) {
            edits.rename(newIds);
        }
    }

    private String free(EClass type, String wanted) {
        String id = wanted;
        for (int count = 2; !taken(type).add(id); count++) {
            id = wanted + "/" + count;
        }
        return id;
    }

    private Set<String> taken(EClass type) {
        // Links of all kinds share their ids, as they may share a table of results.
        List<EClass> family = types.links().contains(type) ? types.links() : List.of(type);
        return taken.computeIfAbsent(family.get(0), key -> family.stream()
                .flatMap(kind -> NetworkTypes.rows(edits.project(), kind).stream())
                .map(Element::getId)
                .collect(Collectors.toCollection(HashSet::new)));
    }
}
