package org.hydraft.water.sheets.route;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.water.model.network.WaterNode;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.geom.Coordinate;

/** Finds the ring of pipes that encloses the most ground. */
public final class OuterRing {
    private OuterRing() {}

    /** Clockwise, from its node that is nearest to the source. Empty in a tree. */
    public static List<Leg> of(PipeGraph graph, WaterNode source) {
        Map<WaterNode, Double> distancesM = graph.distancesM(source);
        Set<Leg> walked = new HashSet<>();
        List<List<Leg>> rings = new ArrayList<>();
        for (WaterNode node : distancesM.keySet()) {
            graph.leaving(node).forEach(first -> rings.addAll(ringsOfFace(graph, first, walked)));
        }
        Comparator<List<Leg>> byArea = Comparator.comparingDouble(ring -> Math.abs(areaM2(ring)));
        List<Leg> ring = new ArrayList<>(
                rings.stream().max(byArea.thenComparingDouble(graph::lengthM)).orElse(List.of()));
        if (areaM2(ring) > 0) {
            Collections.reverse(ring);
            ring.replaceAll(Leg::reversed);
        }
        ring.stream()
                .min(Comparator.comparingDouble(leg -> distancesM.getOrDefault(leg.start(), 0.0)))
                .ifPresent(first -> Collections.rotate(ring, -ring.indexOf(first)));
        return ring;
    }

    /** Walks round a face, always taking the next pipe anticlockwise, and cuts the walk wherever it meets itself. */
    private static List<List<Leg>> ringsOfFace(PipeGraph graph, Leg first, Set<Leg> walked) {
        List<List<Leg>> rings = new ArrayList<>();
        List<Leg> open = new ArrayList<>();
        Map<WaterNode, Integer> leftAt = new HashMap<>();
        for (Leg leg = first; walked.add(leg); leg = next(graph, leg)) {
            leftAt.put(leg.start(), open.size());
            open.add(leg);
            Integer since = leftAt.get(leg.end());
            if (since != null) {
                List<Leg> loop = open.subList(since, open.size());
                if (loop.get(0).pipe() != leg.pipe()) {
                    rings.add(List.copyOf(loop));
                }
                loop.forEach(each -> leftAt.remove(each.start()));
                loop.clear();
            }
        }
        return rings;
    }

    private static Leg next(PipeGraph graph, Leg arriving) {
        List<Leg> fan = new ArrayList<>(graph.leaving(arriving.end()));
        fan.sort(Comparator.comparingDouble(OuterRing::bearing));
        return fan.get((fan.indexOf(arriving.reversed()) + 1) % fan.size());
    }

    private static double bearing(Leg leg) {
        List<PlanPoint> course = leg.course();
        return Math.atan2(
                course.get(1).yM() - course.get(0).yM(),
                course.get(1).xM() - course.get(0).xM());
    }

    /** Positive anticlockwise. */
    private static double areaM2(List<Leg> ring) {
        return -Area.ofRingSigned(ring.stream()
                .flatMap(leg -> leg.course().stream())
                .map(point -> new Coordinate(point.xM(), point.yM()))
                .toArray(Coordinate[]::new));
    }
}
