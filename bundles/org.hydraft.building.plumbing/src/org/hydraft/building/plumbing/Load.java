package org.hydraft.building.plumbing;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.hydraft.building.model.norms.Fixture;

/** The fixtures at a node, or at all the nodes that a pipe serves. */
record Load(Map<Load.Item, Integer> counts) {
    /** @param group the place of its users among those of the building */
    record Item(int group, Fixture fixture) {}

    static final Load NONE = new Load(Map.of());

    static Load of(int group, Map<Fixture, Integer> fixtures) {
        Map<Item, Integer> counts = new LinkedHashMap<>();
        fixtures.forEach((fixture, count) -> counts.put(new Item(group, fixture), count));
        return new Load(counts);
    }

    Load plus(Load other) {
        Map<Item, Integer> sum = new LinkedHashMap<>(counts);
        other.counts.forEach((item, count) -> sum.merge(item, count, Math::addExact));
        return new Load(sum);
    }

    int count(Water kind) {
        return count(item -> kind.flowLps(item.fixture()) > 0);
    }

    int count(Water kind, int group) {
        return count(item -> item.group() == group && kind.flowLps(item.fixture()) > 0);
    }

    private int count(Predicate<Item> wanted) {
        return counts.entrySet().stream()
                .filter(entry -> wanted.test(entry.getKey()))
                .mapToInt(Map.Entry::getValue)
                .sum();
    }

    /** Among the fixtures that draw that kind; 0 if there is none. */
    double greatest(Water kind, ToDoubleFunction<Fixture> value) {
        return counts.keySet().stream()
                .map(Item::fixture)
                .filter(fixture -> kind.flowLps(fixture) > 0)
                .mapToDouble(value)
                .max()
                .orElse(0);
    }
}
