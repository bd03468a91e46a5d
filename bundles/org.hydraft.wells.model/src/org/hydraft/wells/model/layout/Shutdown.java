package org.hydraft.wells.model.layout;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * What closing a pipe for repair takes and costs.
 *
 * @param valves the stops at which something is closed, each with the pipe that is closed there
 * @param closed the stretches between those valves
 * @param cutOff the further stretches that no source reaches then
 * @param dry the stops that lose water
 */
public record Shutdown(List<Valve> valves, List<Stretch> closed, List<Stretch> cutOff, List<Stop> dry) {
    /** A valve in a well, or in the structure at a source. */
    public record Valve(Stop stop, String pipe) {}

    /** Of parallel lines, the first is closed. */
    public static Shutdown of(Layout layout, String pipe) {
        return of(layout, stretch -> stretch.pipe().equals(pipe) && stretch.line() == 1);
    }

    /** Closes every repair section that holds one of those stretches. */
    public static Shutdown of(Layout layout, Predicate<Stretch> repaired) {
        Set<Integer> shut = layout.stretches().stream()
                .filter(repaired)
                .map(Stretch::section)
                .collect(Collectors.toSet());
        List<Valve> valves = new ArrayList<>();
        Map<Integer, List<Integer>> neighbours = new HashMap<>();
        for (Stretch stretch : layout.stretches()) {
            for (Stop stop :
                    List.of(layout.stops().get(stretch.from()), layout.stops().get(stretch.to()))) {
                neighbours
                        .computeIfAbsent(stop.section(), key -> new ArrayList<>())
                        .add(stretch.section());
                neighbours
                        .computeIfAbsent(stretch.section(), key -> new ArrayList<>())
                        .add(stop.section());
                if (shut.contains(stop.section()) != shut.contains(stretch.section())) {
                    valves.add(new Valve(stop, stretch.pipe()));
                }
            }
        }
        Set<Integer> lost = fed(layout, neighbours, Set.of());
        lost.removeAll(fed(layout, neighbours, shut));
        lost.addAll(shut);
        return new Shutdown(
                valves,
                layout.stretches().stream()
                        .filter(each -> shut.contains(each.section()))
                        .toList(),
                layout.stretches().stream()
                        .filter(each -> lost.contains(each.section()) && !shut.contains(each.section()))
                        .toList(),
                layout.stops().stream()
                        .filter(each -> lost.contains(each.section()))
                        .toList());
    }

    private static Set<Integer> fed(Layout layout, Map<Integer, List<Integer>> neighbours, Set<Integer> shut) {
        Set<Integer> fed = new HashSet<>();
        Deque<Integer> waiting = layout.stops().stream()
                .filter(Stop::source)
                .map(Stop::section)
                .collect(Collectors.toCollection(ArrayDeque::new));
        while (!waiting.isEmpty()) {
            Integer section = waiting.remove();
            if (!shut.contains(section) && fed.add(section)) {
                waiting.addAll(neighbours.getOrDefault(section, List.of()));
            }
        }
        return fed;
    }
}
