package org.hydraft.ui.network.edit;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hydraft.model.project.Link;
import org.hydraft.model.project.Node;

/** An order in which to number nodes. */
public enum NodeOrder {
    /** From the first node along each run of links to its end, then the branches. */
    ALONG_LINKS,
    NORTH_TO_SOUTH,
    WEST_TO_EAST,
    AS_GIVEN;

    public List<Node> sort(List<Node> nodes, List<Link<?>> links) {
        Comparator<Node> southward = Comparator.comparingDouble(node -> -node.getYM());
        Comparator<Node> eastward = Comparator.comparingDouble(Node::getXM);
        return switch (this) {
            case ALONG_LINKS -> walk(nodes, links);
            case NORTH_TO_SOUTH ->
                nodes.stream().sorted(southward.thenComparing(eastward)).toList();
            case WEST_TO_EAST ->
                nodes.stream().sorted(eastward.thenComparing(southward)).toList();
            case AS_GIVEN -> nodes;
        };
    }

    private static List<Node> walk(List<Node> nodes, List<Link<?>> links) {
        Map<Node, Deque<Node>> neighbours = new HashMap<>();
        nodes.forEach(node -> neighbours.put(node, new ArrayDeque<>()));
        for (Link<?> link : links) {
            if (neighbours.containsKey(link.getFrom()) && neighbours.containsKey(link.getTo())) {
                neighbours.get(link.getFrom()).push(link.getTo());
                neighbours.get(link.getTo()).push(link.getFrom());
            }
        }
        Set<Node> visited = new LinkedHashSet<>();
        Deque<Node> waiting = new ArrayDeque<>(nodes);
        while (!waiting.isEmpty()) {
            Node node = waiting.pop();
            if (visited.add(node)) {
                neighbours.get(node).forEach(waiting::push);
            }
        }
        return List.copyOf(visited);
    }
}
