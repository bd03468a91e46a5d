package org.hydraft.dam.seepage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.hydraft.dam.model.section.Edge;
import org.hydraft.dam.model.section.Section;
import org.hydraft.dam.model.section.Zone;
import org.hydraft.dam.seepage.mesh.Mesh;
import org.hydraft.numerics.graph.Graph;

/** The mesh as a network: the conductance of each side of a triangle, and the condition of each node. */
final class Conductances {
    /** Where two conditions meet at a node, the later holds. */
    enum Condition {
        CLOSED,
        /** Either water leaves at no pressure, or none does. */
        FACE,
        DOWNSTREAM,
        UPSTREAM
    }

    /** A side on the downstream ground, where no drain filters the water. It has the soil on its left. */
    record Exit(int from, int to, Zone zone) {}

    private static final double OUTSIDE_M = 1e-6;
    private static final double AT_LEVEL_M = 1.1e-4;

    final Mesh mesh;
    /** Each edge runs from its upper node to its lower. */
    final Graph graph;

    final double[] weights;
    /** The part of each weight that lies in soil tighter than the loosest at the edge's upper node. */
    final double[] tightWeights;
    /** By node, the greatest permeability round it over the least. */
    final double[] contrasts;

    final Condition[] conditions;
    final List<Exit> exits = new ArrayList<>();
    /** The sides under the reservoir, as pairs of nodes with the soil on their left. */
    final List<int[]> inlets = new ArrayList<>();

    private final Section section;
    private final Pools pools;

    Conductances(Mesh mesh, Section section, Pools pools) {
        this.mesh = mesh;
        this.section = section;
        this.pools = pools;
        int most = 3 * mesh.triangleCount();
        int[] upper = new int[most];
        int[] lower = new int[most];
        int[] soleSide = new int[most];
        double[] sums = new double[most];
        double[] tightSums = new double[most];
        double[] loosest = permeabilities(Math::max);
        double[] tightest = permeabilities(Math::min);
        contrasts = IntStream.range(0, loosest.length)
                .mapToDouble(node -> loosest[node] / tightest[node])
                .toArray();
        Map<Long, Integer> numbers = new HashMap<>();
        for (int side = 0; side < most; side++) {
            int from = mesh.node(side / 3, side);
            int to = mesh.node(side / 3, side + 1);
            int count = numbers.size();
            int edge = numbers.computeIfAbsent((long) Math.min(from, to) * most + Math.max(from, to), key -> count);
            soleSide[edge] = edge == count ? side : -1;
            upper[edge] = mesh.yM(from) > mesh.yM(to) ? from : to;
            lower[edge] = from + to - upper[edge];
            double weight = weight(side / 3, from, to, mesh.node(side / 3, side + 2));
            sums[edge] += weight;
            tightSums[edge] += mesh.zone(side / 3).soil().permeabilityMps() < loosest[upper[edge]] ? weight : 0;
        }
        int count = numbers.size();
        graph = new Graph(mesh.nodeCount(), Arrays.copyOf(upper, count), Arrays.copyOf(lower, count));
        weights = Arrays.stream(sums, 0, count).map(sum -> Math.max(0, sum)).toArray();
        tightWeights =
                Arrays.stream(tightSums, 0, count).map(sum -> Math.max(0, sum)).toArray();
        conditions = new Condition[mesh.nodeCount()];
        Arrays.fill(conditions, Condition.CLOSED);
        Arrays.stream(soleSide, 0, count).filter(side -> side >= 0).forEach(this::classify);
    }

    private double[] permeabilities(DoubleBinaryOperator choice) {
        double[] byNode = new double[mesh.nodeCount()];
        for (int corner = 0; corner < 3 * mesh.triangleCount(); corner++) {
            int node = mesh.node(corner / 3, corner);
            double own = mesh.zone(corner / 3).soil().permeabilityMps();
            byNode[node] = byNode[node] == 0 ? own : choice.applyAsDouble(byNode[node], own);
        }
        return byNode;
    }

    /** Half the permeability times the cotangent of the opposite angle: the stiffness of a linear triangle. */
    private double weight(int triangle, int from, int to, int apex) {
        double dot = (mesh.xM(from) - mesh.xM(apex)) * (mesh.xM(to) - mesh.xM(apex))
                + (mesh.yM(from) - mesh.yM(apex)) * (mesh.yM(to) - mesh.yM(apex));
        double cotangent = dot / (2 * mesh.areaM2(triangle));
        return Math.abs(cotangent) < 1e-7 ? 0 : mesh.zone(triangle).soil().permeabilityMps() * cotangent / 2;
    }

    private void classify(int side) {
        int from = mesh.node(side / 3, side);
        int to = mesh.node(side / 3, side + 1);
        Edge edge = new Edge(mesh.point(from), mesh.point(to));
        double xM = edge.at(0.5).xM() + OUTSIDE_M * edge.riseM() / edge.lengthM();
        double yM = edge.at(0.5).yM() - OUTSIDE_M * edge.runM() / edge.lengthM();
        Optional<Zone> beyond = section.zoneAt(xM, yM);
        if (beyond.isPresent()) {
            if (beyond.get().soil().drain()) {
                drain(from, to);
            }
        } else if (isOpen(edge, xM, yM)) {
            if (xM >= pools.divideM()) {
                drain(from, to);
                exits.add(new Exit(from, to, mesh.zone(side / 3)));
            } else {
                flood(from, to);
            }
        }
    }

    /** The ground and the two vertical ends are open; the underside is not. */
    private boolean isOpen(Edge edge, double outsideXM, double outsideYM) {
        if (outsideXM < section.leftM() || outsideXM > section.rightM()) {
            return edge.runM() <= 1e-9;
        }
        return outsideYM > section.stripAt(outsideXM).layers().get(0).floor().levelAt(outsideXM);
    }

    private void drain(int... nodes) {
        for (int node : nodes) {
            impose(node, mesh.yM(node) <= pools.downstreamM() + AT_LEVEL_M ? Condition.DOWNSTREAM : Condition.FACE);
        }
    }

    private void flood(int... nodes) {
        int[] under = Arrays.stream(nodes)
                .filter(node -> mesh.yM(node) <= pools.upstreamM() + AT_LEVEL_M)
                .toArray();
        Arrays.stream(under).forEach(node -> impose(node, Condition.UPSTREAM));
        if (under.length == nodes.length) {
            inlets.add(nodes);
        }
    }

    private void impose(int node, Condition condition) {
        if (condition.compareTo(conditions[node]) > 0) {
            conditions[node] = condition;
        }
    }

    double dropM(int edge) {
        return mesh.yM(graph.from(edge)) - mesh.yM(graph.to(edge));
    }
}
