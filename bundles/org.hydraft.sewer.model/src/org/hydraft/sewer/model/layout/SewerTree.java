package org.hydraft.sewer.model.layout;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hydraft.core.results.ResultKey;

/** The reaches, which form trees: one leaves each manhole, and none leaves an outfall. */
public final class SewerTree {
    public static final ResultKey<SewerTree> KEY = new ResultKey<>("sewer_tree", SewerTree.class);

    private final Map<String, Reach> leaving = new HashMap<>();
    private final Map<String, List<Reach>> entering = new HashMap<>();
    private final List<Reach> reaches;
    private final List<Reach> downstream;

    /** @param reaches without a fork or a loop */
    public SewerTree(List<Reach> reaches) {
        this.reaches = List.copyOf(reaches);
        for (Reach reach : reaches) {
            leaving.put(reach.from().id(), reach);
            entering.computeIfAbsent(reach.to().id(), id -> new ArrayList<>()).add(reach);
        }
        Map<String, Double> farthestM = new HashMap<>();
        for (Reach reach : walk()) {
            List<Reach> above = entering.getOrDefault(reach.from().id(), new ArrayList<>());
            farthestM.put(
                    reach.id(),
                    reach.lengthM()
                            + above.stream()
                                    .mapToDouble(each -> farthestM.get(each.id()))
                                    .max()
                                    .orElse(0));
        }
        entering.replaceAll((id, meeting) -> meeting.stream()
                .sorted(Comparator.comparingDouble((Reach each) -> -farthestM.get(each.id()))
                        .thenComparing(Reach::id))
                .toList());
        downstream = walk();
    }

    /** Depth first, without recursion: a collector may have thousands of reaches. */
    private List<Reach> walk() {
        List<Reach> order = new ArrayList<>();
        Deque<Reach> waiting = new ArrayDeque<>();
        outfalls().forEach(outfall -> entering(outfall.id()).forEach(waiting::push));
        while (!waiting.isEmpty()) {
            Reach reach = waiting.pop();
            order.add(reach);
            above(reach).forEach(waiting::push);
        }
        Collections.reverse(order);
        return List.copyOf(order);
    }

    /** In the order of their table. */
    public List<Reach> reaches() {
        return reaches;
    }

    /** Each after all that is upstream of it, from the farthest head on. */
    public List<Reach> downstream() {
        return downstream;
    }

    public List<Place> outfalls() {
        return reaches.stream()
                .map(Reach::to)
                .filter(place -> !leaving.containsKey(place.id()))
                .distinct()
                .toList();
    }

    public Optional<Reach> leaving(String manholeId) {
        return Optional.ofNullable(leaving.get(manholeId));
    }

    /** The one from the farthest head first. */
    public List<Reach> entering(String manholeId) {
        return entering.getOrDefault(manholeId, List.of());
    }

    /** Those that enter its upper manhole. */
    public List<Reach> above(Reach reach) {
        return entering(reach.from().id());
    }

    /** From a manhole down to another; to the outfall if that other is not on the way. */
    public List<Reach> route(String fromId, String toId) {
        List<Reach> route = new ArrayList<>();
        for (String at = fromId;
                !at.equals(toId) && leaving.containsKey(at);
                at = leaving.get(at).to().id()) {
            route.add(leaving.get(at));
        }
        return route;
    }

    /** From the farthest head to each outfall, then the branches, then theirs. Each reach is in one. */
    public List<List<Reach>> collectors() {
        List<List<Reach>> collectors = new ArrayList<>();
        Deque<Reach> mouths = new ArrayDeque<>();
        outfalls().forEach(outfall -> mouths.addAll(entering(outfall.id())));
        while (!mouths.isEmpty()) {
            List<Reach> collector = new ArrayList<>();
            for (List<Reach> meeting = List.of(mouths.remove()); !meeting.isEmpty(); meeting = above(meeting.get(0))) {
                collector.add(meeting.get(0));
            }
            Collections.reverse(collector);
            collector.forEach(reach -> above(reach).stream().skip(1).forEach(mouths::add));
            collectors.add(List.copyOf(collector));
        }
        return collectors;
    }
}
