package org.hydraft.water.sheets.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.Function;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.water.model.network.WaterNode;
import org.hydraft.water.sheets.route.PipeGraph;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.util.AffineTransformation;

/**
 * Places the nodes of a network that has no coordinates, so that their distances on paper follow the number of pipes
 * between them: stress minimisation by stochastic gradient descent (Zheng, Pawar and Goodman's method), with the far
 * pairs taken to a few pivots only.
 */
final class Unfolding {
    private static final double PIPE_M = 100;
    private static final int MOST_PIVOTS = 60;
    private static final int ROUNDS = 40;
    private static final double LAST_STEP = 0.05;

    private record Pair(double[] a, double[] b, double pipes) {}

    private Unfolding() {}

    static Map<WaterNode, PlanPoint> of(Layout network) {
        PipeGraph graph = new PipeGraph(List.copyOf(network.courses().keySet()), pipe -> 1);
        Map<WaterNode, PlanPoint> places = new LinkedHashMap<>();
        double bottomM = 0;
        for (WaterNode first : network.places().keySet()) {
            if (!places.containsKey(first)) {
                Map<WaterNode, double[]> part = part(graph, first);
                DoubleSummaryStatistics ys =
                        part.values().stream().mapToDouble(xy -> PIPE_M * xy[1]).summaryStatistics();
                double shiftM = bottomM - ys.getMin();
                part.forEach((node, xy) -> places.put(node, new PlanPoint(PIPE_M * xy[0], PIPE_M * xy[1] + shiftM)));
                bottomM = ys.getMax() + shiftM + PIPE_M;
            }
        }
        return places;
    }

    /** All that is joined to the first node, with that node at the origin and the farthest one to its east. */
    private static Map<WaterNode, double[]> part(PipeGraph graph, WaterNode first) {
        Random random = new Random(1);
        Map<WaterNode, double[]> places = new LinkedHashMap<>();
        graph.distancesM(first)
                .keySet()
                .forEach(node -> places.put(node, new double[] {random.nextDouble(), random.nextDouble()}));
        List<Pair> pairs = pairs(graph, places);
        double firstStep =
                Math.pow(pairs.stream().mapToDouble(Pair::pipes).max().orElse(1), 2);
        for (int round = 0; round < ROUNDS; round++) {
            double step = firstStep * Math.pow(LAST_STEP / firstStep, round / (ROUNDS - 1.0));
            Collections.shuffle(pairs, random);
            pairs.forEach(pair -> approach(pair, step));
        }
        List<double[]> all = List.copyOf(places.values());
        double[] origin = all.get(0).clone();
        double turn = -Math.atan2(all.get(all.size() - 1)[1] - origin[1], all.get(all.size() - 1)[0] - origin[0]);
        for (double[] xy : all) {
            AffineTransformation move = AffineTransformation.translationInstance(-origin[0], -origin[1])
                    .rotate(turn);
            Coordinate moved = move.transform(new Coordinate(xy[0], xy[1]), new Coordinate());
            xy[0] = moved.x;
            xy[1] = moved.y;
        }
        return places;
    }

    private static List<Pair> pairs(PipeGraph graph, Map<WaterNode, double[]> places) {
        List<Pair> pairs = new ArrayList<>();
        List<WaterNode> nodes = List.copyOf(places.keySet());
        Function<WaterNode, double[]> place = node -> Objects.requireNonNull(places.get(node));
        for (int i = 0; i < nodes.size(); i++) {
            double[] here = place.apply(nodes.get(i));
            graph.leaving(nodes.get(i)).forEach(leg -> pairs.add(new Pair(here, place.apply(leg.end()), 1)));
            if (i % (1 + nodes.size() / MOST_PIVOTS) == 0) {
                graph.distancesM(nodes.get(i))
                        .forEach((node, pipes) -> pairs.add(new Pair(here, place.apply(node), pipes)));
            }
        }
        pairs.removeIf(pair -> pair.a == pair.b);
        return pairs;
    }

    private static void approach(Pair pair, double step) {
        double apart = Math.max(1e-9, Math.hypot(pair.a[0] - pair.b[0], pair.a[1] - pair.b[1]));
        double share = Math.min(1, step / (pair.pipes * pair.pipes)) * (apart - pair.pipes) / (2 * apart);
        for (int axis = 0; axis < 2; axis++) {
            double shift = share * (pair.a[axis] - pair.b[axis]);
            pair.a[axis] -= shift;
            pair.b[axis] += shift;
        }
    }
}
