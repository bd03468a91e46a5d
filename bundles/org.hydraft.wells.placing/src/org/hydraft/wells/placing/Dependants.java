package org.hydraft.wells.placing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Collectors;

/** Counts what loses water beyond each repair section: one depth-first search for the cut points of their graph. */
final class Dependants {
    private final List<List<Integer>> neighbours = new ArrayList<>();
    private final int[] entered;
    private final int[] low;
    private final int[] nodes;
    private final int[] hydrants;
    private final int[] lostNodes;
    private final int[] lostHydrants;

    Dependants(List<RepairSection> sections) {
        int root = sections.size();
        entered = new int[root + 1];
        low = new int[root + 1];
        nodes = new int[root + 1];
        hydrants = new int[root + 1];
        lostHydrants = new int[root + 1];
        List<Integer> fed = new ArrayList<>();
        for (RepairSection section : sections) {
            int own = section.index();
            List<Integer> next = section.boundary().stream()
                    .map(end -> end.post.section + end.span.section - own)
                    .collect(Collectors.toCollection(ArrayList::new));
            if (section.posts().stream().anyMatch(post -> post.source)) {
                next.add(root);
                fed.add(own);
            }
            neighbours.add(next);
            nodes[own] = (int)
                    section.posts().stream().filter(post -> post.place.isNode()).count();
            hydrants[own] = section.hydrants();
        }
        neighbours.add(fed);
        lostNodes = nodes.clone();
        search(root);
    }

    /** Without recursion, which a long line of sections would exhaust. */
    private void search(int root) {
        int[] tried = new int[root + 1];
        Deque<Integer> path = new ArrayDeque<>(List.of(root));
        int time = 1;
        entered[root] = time;
        low[root] = time;
        while (!path.isEmpty()) {
            int at = path.element();
            if (tried[at] == neighbours.get(at).size()) {
                path.pop();
                if (!path.isEmpty()) {
                    leave(at, path.element());
                }
            } else {
                int next = neighbours.get(at).get(tried[at]++);
                if (entered[next] == 0) {
                    entered[next] = ++time;
                    low[next] = time;
                    path.push(next);
                }
                low[at] = Math.min(low[at], entered[next]);
            }
        }
    }

    private void leave(int child, int parent) {
        low[parent] = Math.min(low[parent], low[child]);
        nodes[parent] += nodes[child];
        hydrants[parent] += hydrants[child];
        if (low[child] >= entered[parent]) {
            lostNodes[parent] += nodes[child];
            lostHydrants[parent] += hydrants[child];
        }
    }

    /** In it and beyond it. */
    int nodes(RepairSection section) {
        return lostNodes[section.index()];
    }

    int hydrants(RepairSection section) {
        return lostHydrants[section.index()];
    }
}
