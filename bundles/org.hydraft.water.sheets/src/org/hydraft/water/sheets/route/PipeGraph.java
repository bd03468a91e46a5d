package org.hydraft.water.sheets.route;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.hydraft.water.model.network.WaterNode;
import org.hydraft.water.model.network.WaterPipe;

/** Which pipes meet at each node, and the shortest ways along them. */
public final class PipeGraph {
    private record Reach(WaterNode node, double distanceM, int order) {}

    private final Map<WaterNode, List<Leg>> leaving = new LinkedHashMap<>();
    private final ToDoubleFunction<WaterPipe> lengthM;

    public PipeGraph(List<WaterPipe> pipes, ToDoubleFunction<WaterPipe> lengthM) {
        this.lengthM = lengthM;
        for (WaterPipe pipe : pipes) {
            for (Leg leg : List.of(new Leg(pipe, true), new Leg(pipe, false))) {
                leaving.computeIfAbsent(leg.start(), node -> new ArrayList<>()).add(leg);
            }
        }
    }

    /** The nodes that have a pipe. */
    public Set<WaterNode> nodes() {
        return Collections.unmodifiableSet(leaving.keySet());
    }

    public List<Leg> leaving(WaterNode node) {
        return leaving.getOrDefault(node, List.of());
    }

    public double lengthM(List<Leg> legs) {
        return legs.stream().map(Leg::pipe).mapToDouble(lengthM).sum();
    }

    /** The nodes that can be reached from the start, nearest first. */
    public Map<WaterNode, Double> distancesM(WaterNode start) {
        return search(start, Set.of(), new HashMap<>());
    }

    /** Empty if the nodes are the same or no pipes join them. */
    public List<Leg> shortest(WaterNode start, WaterNode end) {
        return shortest(start, end, Set.of());
    }

    /**
     * The way through all the stops. It takes a pipe between two stops if there is one, and passes no pipe twice where
     * it can help it. Empty if some stop cannot be reached.
     */
    public List<Leg> through(List<WaterNode> stops) {
        List<Leg> legs = new ArrayList<>();
        Set<WaterPipe> passed = new HashSet<>();
        for (int i = 1; i < stops.size(); i++) {
            List<Leg> part = onward(stops.get(i - 1), stops.get(i), passed);
            if (part.isEmpty() && stops.get(i - 1) != stops.get(i)) {
                return List.of();
            }
            part.forEach(leg -> passed.add(leg.pipe()));
            legs.addAll(part);
        }
        return legs;
    }

    private List<Leg> onward(WaterNode start, WaterNode end, Set<WaterPipe> passed) {
        List<Leg> fresh = leaving(start).stream()
                .filter(leg -> leg.end() == end && !passed.contains(leg.pipe()))
                .map(List::of)
                .min(Comparator.comparingDouble(this::lengthM))
                .orElseGet(() -> shortest(start, end, passed));
        return fresh.isEmpty() ? shortest(start, end) : fresh;
    }

    private List<Leg> shortest(WaterNode start, WaterNode end, Set<WaterPipe> shut) {
        Map<WaterNode, Leg> arrivals = new HashMap<>();
        search(start, shut, arrivals);
        List<Leg> legs = new ArrayList<>();
        for (Leg leg = arrivals.get(end); leg != null; leg = arrivals.get(leg.start())) {
            legs.add(leg);
        }
        Collections.reverse(legs);
        return legs;
    }

    /** Dijkstra's method. */
    private Map<WaterNode, Double> search(WaterNode start, Set<WaterPipe> shut, Map<WaterNode, Leg> arrivals) {
        Map<WaterNode, Double> settledM = new LinkedHashMap<>();
        Map<WaterNode, Double> bestM = new HashMap<>(Map.of(start, 0.0));
        Queue<Reach> queue =
                new PriorityQueue<>(Comparator.comparingDouble(Reach::distanceM).thenComparingInt(Reach::order));
        queue.add(new Reach(start, 0, 0));
        while (!queue.isEmpty()) {
            Reach reach = queue.remove();
            if (settledM.putIfAbsent(reach.node, reach.distanceM) != null) {
                continue;
            }
            for (Leg leg : leaving(reach.node)) {
                double distanceM = reach.distanceM + lengthM.applyAsDouble(leg.pipe());
                if (!shut.contains(leg.pipe()) && distanceM < bestM.getOrDefault(leg.end(), Double.POSITIVE_INFINITY)) {
                    bestM.put(leg.end(), distanceM);
                    arrivals.put(leg.end(), leg);
                    queue.add(new Reach(leg.end(), distanceM, bestM.size()));
                }
            }
        }
        return settledM;
    }
}
