package org.hydraft.water.rings.hand;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Map.Entry;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.numerics.graph.Graph;
import org.hydraft.numerics.graph.SearchTree;
import org.hydraft.water.model.balance.Network;

/**
 * Finds as many independent rings as the network has. They are the blocks that the pipes enclose on the plan; where
 * pipes cross without a node, they are the shortest rings instead.
 */
final class RingFinder {
    private final Network network;
    private final Graph graph;
    private final boolean[] bridges;

    private RingFinder(Network network, Graph graph) {
        this.network = network;
        this.graph = graph;
        bridges = graph.bridges();
    }

    /** Clockwise, and numbered by rows from the north-west. */
    static List<Ring> find(Network network, Graph graph) {
        RingFinder finder = new RingFinder(network, graph);
        int[] groupOf = graph.parts(pipe -> !finder.bridges[pipe]);
        Map<Integer, List<Ring>> faces = finder.faces().stream()
                .collect(Collectors.groupingBy(
                        face -> groupOf[graph.from(face.pipes()[0])], TreeMap::new, Collectors.toList()));
        Map<Integer, List<Integer>> chords =
                finder.chords().boxed().collect(Collectors.groupingBy(pipe -> groupOf[graph.from(pipe)]));
        List<Ring> rings = new ArrayList<>();
        for (Entry<Integer, List<Ring>> group : faces.entrySet()) {
            List<Integer> closing = chords.getOrDefault(group.getKey(), List.of());
            // Euler: a plane drawing has one face for each chord, and the outside.
            boolean isPlane = group.getValue().size() == closing.size() + 1;
            rings.addAll(isPlane ? finder.withoutOutside(group.getValue()) : finder.shortestRings(closing));
        }
        return finder.numbered(rings);
    }

    /** The pipes that a spanning tree leaves out, those nearest its root first. */
    private IntStream chords() {
        SearchTree tree = SearchTree.forest(graph);
        return IntStream.range(0, graph.edgeCount())
                .filter(pipe -> tree.parentEdge(graph.from(pipe)) != pipe && tree.parentEdge(graph.to(pipe)) != pipe)
                .boxed()
                .sorted(Comparator.comparingInt(pipe -> tree.depth(graph.from(pipe)) + tree.depth(graph.to(pipe))))
                .mapToInt(Integer::intValue);
    }

    /** Walks each side of each pipe once, always taking the sharpest right turn. */
    private List<Ring> faces() {
        int[] nextSide = new int[2 * graph.edgeCount()];
        for (int node = 0; node < graph.nodeCount(); node++) {
            int[] leaving = sidesLeaving(node);
            for (int i = 0; i < leaving.length; i++) {
                nextSide[leaving[i] ^ 1] = leaving[(i + 1) % leaving.length];
            }
        }
        boolean[] walked = new boolean[nextSide.length];
        List<Ring> faces = new ArrayList<>();
        for (int first = 0; first < nextSide.length; first++) {
            if (!walked[first] && !bridges[first / 2]) {
                IntStream.Builder pipes = IntStream.builder();
                for (int side = first; !walked[side]; side = nextSide[side]) {
                    walked[side] = true;
                    pipes.add(side / 2);
                }
                faces.add(Ring.along(
                        graph,
                        first % 2 == 0 ? graph.from(first / 2) : graph.to(first / 2),
                        pipes.build().toArray()));
            }
        }
        return faces;
    }

    /**
     * Anticlockwise. Side 2p leaves the first node of pipe p, and side 2p + 1 its second. Pipes that lie on one another
     * are taken in opposite orders at their two ends, as if drawn side by side.
     */
    private int[] sidesLeaving(int node) {
        return Arrays.stream(graph.edgesAt(node))
                .filter(pipe -> !bridges[pipe])
                .mapToObj(pipe -> 2 * pipe + (graph.from(pipe) == node ? 0 : 1))
                .sorted(Comparator.<Integer>comparingDouble(this::bearing)
                        .thenComparingInt(side -> graph.other(side / 2, node) > node ? side : -side))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    private double bearing(int side) {
        List<PlanPoint> course = network.pipes().get(side / 2).course().points();
        PlanPoint start = course.get(side % 2 == 0 ? 0 : course.size() - 1);
        PlanPoint next = course.get(side % 2 == 0 ? 1 : course.size() - 2);
        return Math.atan2(next.yM() - start.yM(), next.xM() - start.xM());
    }

    private List<Ring> withoutOutside(List<Ring> faces) {
        Ring outside = Collections.min(faces, Comparator.comparingDouble(face -> new Outline(face, network).areaM2()));
        return faces.stream().filter(face -> face != outside).toList();
    }

    /** Each ring takes one new chord, so none is a sum of the others. */
    private List<Ring> shortestRings(List<Integer> chords) {
        BitSet unused = new BitSet();
        chords.forEach(unused::set);
        List<Ring> rings = new ArrayList<>();
        for (int chord : chords) {
            int[] back = SearchTree.towards(graph, graph.from(chord), graph.to(chord), pipe -> !unused.get(pipe))
                    .pathToRoot(graph.to(chord));
            Ring ring = Ring.along(
                    graph,
                    graph.from(chord),
                    IntStream.concat(IntStream.of(chord), Arrays.stream(back)).toArray());
            rings.add(new Outline(ring, network).areaM2() < 0 ? ring.reversed() : ring);
            unused.clear(chord);
        }
        return rings;
    }

    private List<Ring> numbered(List<Ring> rings) {
        record Placed(Ring ring, PlanPoint at) {}
        double rowM = Math.max(
                1,
                Math.sqrt(rings.stream()
                        .mapToDouble(ring -> Math.abs(new Outline(ring, network).areaM2()))
                        .average()
                        .orElse(0)));
        List<Placed> placed = rings.stream()
                .map(ring -> new Placed(ring, new Outline(ring, network).inside()))
                .collect(Collectors.toCollection(ArrayList::new));
        double northM =
                placed.stream().mapToDouble(each -> each.at().yM()).max().orElse(0);
        placed.sort(Comparator.<Placed>comparingLong(
                        each -> Math.round((northM - each.at().yM()) / rowM))
                .thenComparingDouble(each -> each.at().xM()));
        return IntStream.range(0, placed.size())
                .mapToObj(i -> placed.get(i).ring().named(String.valueOf(i + 1), 0))
                .toList();
    }
}
