package org.hydraft.water.demand.nodal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.water.model.network.Station;
import org.hydraft.water.model.network.Tower;
import org.hydraft.water.model.network.WaterNode;
import org.hydraft.water.model.network.WaterPipe;

/** The nodes where water enters the network, and the pipes that only carry it from there. */
final class Sources {
    private final SolverContext context;
    private final Set<WaterNode> nodes = new HashSet<>();

    Sources(SolverContext context) {
        this.context = context;
        context.single(Station.class).map(Station::getNode).ifPresent(nodes::add);
        context.rows(WaterNode.class).stream()
                .filter(node -> node.getFixedHeadM() != null)
                .forEach(nodes::add);
    }

    /** Whether the station or a fixed head is at the node. */
    boolean feedsAt(WaterNode node) {
        return nodes.contains(node);
    }

    /** As the crow flies, to the nearest source; 0 if there is none. */
    double distanceM(WaterNode node) {
        return nodes.stream()
                .map(PlanPoint::of)
                .mapToDouble(PlanPoint.of(node)::distanceM)
                .min()
                .orElse(0);
    }

    /** The conduits, and what alone joins a source or the tower to the rest. */
    Set<WaterPipe> feeders() {
        Set<WaterPipe> feeders = new HashSet<>();
        Map<WaterNode, List<WaterPipe>> pipesAt = new HashMap<>();
        for (WaterPipe pipe : context.rows(WaterPipe.class)) {
            pipesAt.computeIfAbsent(pipe.getFrom(), node -> new ArrayList<>()).add(pipe);
            pipesAt.computeIfAbsent(pipe.getTo(), node -> new ArrayList<>()).add(pipe);
            if (pipe.getRole().getLiteral().equals("conduit")) {
                feeders.add(pipe);
            }
        }
        context.single(Station.class).map(Station::getConduit).ifPresent(feeders::add);
        Stream.concat(nodes.stream(), context.single(Tower.class).map(Tower::getNode).stream())
                .forEach(node -> feeders.addAll(spurOf(node, pipesAt)));
        return feeders;
    }

    /** The pipes from a node to its only neighbour, and those of several lines that go on from there without a fork. */
    private Set<WaterPipe> spurOf(WaterNode start, Map<WaterNode, List<WaterPipe>> pipesAt) {
        Set<WaterPipe> spur = new HashSet<>();
        WaterNode end = start;
        while (true) {
            WaterNode node = end;
            List<WaterPipe> onward = pipesAt.getOrDefault(node, List.of()).stream()
                    .filter(pipe -> !spur.contains(pipe))
                    .toList();
            List<WaterNode> neighbours = onward.stream()
                    .map(pipe -> pipe.getFrom() == node ? pipe.getTo() : pipe.getFrom())
                    .distinct()
                    .toList();
            boolean isStreet = node != start
                    && onward.stream().mapToInt(WaterPipe::getLines).sum() == 1;
            boolean isLast =
                    spur.size() + onward.size() == context.rows(WaterPipe.class).size();
            if (neighbours.size() != 1 || isStreet || isLast) {
                return spur;
            }
            spur.addAll(onward);
            end = neighbours.get(0);
        }
    }
}
