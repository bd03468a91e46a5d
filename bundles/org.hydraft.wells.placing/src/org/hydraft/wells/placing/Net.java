package org.hydraft.wells.placing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import org.hydraft.water.model.network.WaterNode;
import org.hydraft.water.model.network.WaterPipe;
import org.hydraft.wells.model.input.DeviceKind;

/** The network while its wells are being placed. */
final class Net {
    final Map<WaterNode, Post> nodes = new LinkedHashMap<>();
    final Map<WaterPipe, List<Line>> pipes = new LinkedHashMap<>();
    /** The nodes, by their distance from the first source. */
    final List<Post> fromSource = new ArrayList<>();
    /** The end by which each of those is reached. */
    final Set<End> feeding = new HashSet<>();

    Post node(WaterNode node) {
        return Objects.requireNonNull(nodes.get(node));
    }

    List<Line> linesOf(WaterPipe pipe) {
        return pipes.getOrDefault(pipe, List.of());
    }

    List<Line> lines() {
        return pipes.values().stream().flatMap(List::stream).toList();
    }

    List<Span> spans() {
        return lines().stream().flatMap(line -> line.spans.values().stream()).toList();
    }

    /** In the order of numbering: each node, then the lines that leave it. */
    List<Post> posts() {
        Set<Post> ordered = new LinkedHashSet<>();
        for (Post node : fromSource) {
            ordered.add(node);
            for (End leg : node.ends) {
                (leg.backward ? leg.line().spans.descendingMap() : leg.line().spans)
                        .values().stream()
                                .map(span -> span.first.post)
                                .filter(post -> !post.place.isNode())
                                .forEach(ordered::add);
            }
        }
        return List.copyOf(ordered);
    }

    private record Reach(Post post, Optional<End> by, double distanceM, int turn) {}

    /** Dijkstra's search from each root in turn that no earlier one reaches. */
    void orderFrom(List<Post> roots) {
        Set<Post> done = new HashSet<>();
        PriorityQueue<Reach> waiting =
                new PriorityQueue<>(Comparator.comparingDouble(Reach::distanceM).thenComparingInt(Reach::turn));
        int turn = 0;
        for (Post root : roots) {
            waiting.add(new Reach(root, Optional.empty(), 0, turn++));
            while (!waiting.isEmpty()) {
                Reach next = waiting.remove();
                if (done.add(next.post)) {
                    fromSource.add(next.post);
                    next.by.ifPresent(feeding::add);
                    for (End end : next.post.ends) {
                        waiting.add(new Reach(
                                end.far().post, Optional.of(end.far()), next.distanceM + end.span.lengthM(), turn++));
                    }
                }
            }
        }
    }

    /** Along the pipes to the nearest such device; the limit if there is none nearer. */
    static double nearestM(Post from, DeviceKind kind, double limitM) {
        Set<Post> done = new HashSet<>();
        PriorityQueue<Reach> waiting = new PriorityQueue<>(Comparator.comparingDouble(Reach::distanceM));
        waiting.add(new Reach(from, Optional.empty(), 0, 0));
        while (!waiting.isEmpty()) {
            Reach next = waiting.remove();
            if (next.distanceM >= limitM || next.post.has(kind)) {
                return Math.min(limitM, next.distanceM);
            }
            if (done.add(next.post)) {
                next.post.ends.forEach(end -> waiting.add(
                        new Reach(end.far().post, Optional.empty(), next.distanceM + end.span.lengthM(), 0)));
            }
        }
        return limitM;
    }
}
