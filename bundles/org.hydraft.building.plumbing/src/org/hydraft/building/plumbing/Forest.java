package org.hydraft.building.plumbing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import org.hydraft.building.model.Pipework;
import org.hydraft.building.model.systems.PipeSystem;
import org.hydraft.building.model.systems.PlumbingNode;
import org.hydraft.building.model.systems.PlumbingPipe;
import org.hydraft.core.fault.Fault;

/** The pipes of one system as trees: fanning out from their roots under pressure, or running to them by gravity or return. */
final class Forest {
    private final boolean fansOut;
    private final Map<PlumbingNode, PlumbingPipe> rootward = new LinkedHashMap<>();
    private final Map<PlumbingNode, List<PlumbingPipe>> outward = new LinkedHashMap<>();
    private final List<PlumbingPipe> pipes = new ArrayList<>();

    /** A pipe that would close a ring is a fault. */
    Forest(PipeSystem system, List<PlumbingPipe> all, List<Fault> faults) {
        fansOut = !Pipework.isGravity(system) && system != PipeSystem.CIRCULATION;
        for (PlumbingPipe pipe :
                all.stream().filter(each -> each.getSystem() == system).toList()) {
            PlumbingPipe other = rootward.putIfAbsent(far(pipe), pipe);
            if (other == null) {
                outward.computeIfAbsent(near(pipe), node -> new ArrayList<>()).add(pipe);
            } else {
                faults.add(Fault.of(
                        pipe,
                        fansOut ? "to" : "from",
                        Symbols.TEXTS.text(
                                fansOut ? "fedTwice" : "leftTwice", far(pipe).getId(), other.getId())));
            }
        }
        roots().forEach(root -> pipes.addAll(outward(root)));
        for (int i = 0; i < pipes.size(); i++) {
            pipes.addAll(outward(far(pipes.get(i))));
        }
        Set<PlumbingPipe> reached = new HashSet<>(pipes);
        rootward.values().stream()
                .filter(pipe -> !reached.contains(pipe))
                .findFirst()
                .ifPresent(pipe -> faults.add(Fault.of(onRing(pipe), "", Symbols.TEXTS.text("ring"))));
    }

    private PlumbingPipe onRing(PlumbingPipe beyond) {
        Set<PlumbingPipe> passed = new HashSet<>();
        PlumbingPipe pipe = beyond;
        while (passed.add(pipe)) {
            pipe = rootward(near(pipe)).orElseThrow();
        }
        return pipe;
    }

    /** The end towards the root. */
    PlumbingNode near(PlumbingPipe pipe) {
        return fansOut ? pipe.getFrom() : pipe.getTo();
    }

    PlumbingNode far(PlumbingPipe pipe) {
        return fansOut ? pipe.getTo() : pipe.getFrom();
    }

    List<PlumbingNode> roots() {
        return outward.keySet().stream()
                .filter(node -> !rootward.containsKey(node))
                .toList();
    }

    /** Each after the one between it and its root. */
    List<PlumbingPipe> pipes() {
        return pipes;
    }

    /** Each before the one between it and its root. */
    List<PlumbingPipe> fromTips() {
        List<PlumbingPipe> reversed = new ArrayList<>(pipes);
        Collections.reverse(reversed);
        return reversed;
    }

    boolean isEmpty() {
        return rootward.isEmpty();
    }

    boolean holds(PlumbingNode node) {
        return rootward.containsKey(node) || outward.containsKey(node);
    }

    Optional<PlumbingPipe> rootward(PlumbingNode node) {
        return Optional.ofNullable(rootward.get(node));
    }

    List<PlumbingPipe> outward(PlumbingNode node) {
        return outward.getOrDefault(node, List.of());
    }

    /** The pipes between the root and a node, from the root. */
    List<PlumbingPipe> path(PlumbingNode node) {
        Deque<PlumbingPipe> path = new ArrayDeque<>();
        for (Optional<PlumbingPipe> pipe = rootward(node); pipe.isPresent(); pipe = rootward(near(pipe.get()))) {
            path.push(pipe.get());
        }
        return List.copyOf(path);
    }

    /** For each pipe, the sum of its own value and those of all the pipes beyond it. */
    <T> Function<PlumbingPipe, T> summed(Function<PlumbingPipe, T> own, BinaryOperator<T> plus) {
        Map<PlumbingPipe, T> sums = new HashMap<>();
        for (PlumbingPipe pipe : fromTips()) {
            sums.put(pipe, outward(far(pipe)).stream().map(sums::get).reduce(own.apply(pipe), plus));
        }
        return pipe -> Objects.requireNonNull(sums.get(pipe));
    }
}
