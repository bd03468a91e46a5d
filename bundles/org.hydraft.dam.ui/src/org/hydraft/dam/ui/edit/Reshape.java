package org.hydraft.dam.ui.edit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.hydraft.dam.model.section.Edge;
import org.hydraft.dam.model.section.Tiling;
import org.hydraft.dam.model.section.Zone;
import org.hydraft.model.geometry.PlanPoint;

/** Changes zones so that the edges they share stay shared. */
public final class Reshape {
    private Reshape() {}

    static boolean same(PlanPoint one, PlanPoint other) {
        return one.distanceM(other) < Tiling.TOUCHING_M;
    }

    /** To the millimetre. */
    public static PlanPoint rounded(PlanPoint at) {
        return new PlanPoint(Math.round(at.xM() * 1000) / 1000.0, Math.round(at.yM() * 1000) / 1000.0);
    }

    public static List<PlanPoint> corners(List<Zone> zones) {
        List<PlanPoint> corners = new ArrayList<>();
        zones.stream()
                .flatMap(zone -> zone.outline().stream())
                .filter(at -> corners.stream().noneMatch(other -> same(at, other)))
                .forEach(corners::add);
        return corners;
    }

    /** Moves a vertex in every zone that has it. A zone whose edge it leaves, or whose edge bends, gets new vertices. */
    public static List<Zone> moved(List<Zone> zones, PlanPoint from, PlanPoint to) {
        List<PlanPoint> corners = corners(zones);
        UnaryOperator<PlanPoint> move = at -> same(at, from) ? to : at;
        return zones.stream()
                .map(zone -> {
                    List<PlanPoint> ring = new ArrayList<>();
                    for (Edge edge : zone.edges()) {
                        ring.add(move.apply(edge.from()));
                        List<PlanPoint> lying =
                                within(edge, corners).stream().map(move).toList();
                        ring.addAll(bends(move.apply(edge.from()), lying, move.apply(edge.to())));
                    }
                    return zone.outlined(ring);
                })
                .toList();
    }

    private static List<PlanPoint> within(Edge edge, List<PlanPoint> points) {
        return points.stream()
                .filter(at -> edge.distanceM(at) < Tiling.TOUCHING_M && !same(at, edge.from()) && !same(at, edge.to()))
                .sorted(Comparator.comparingDouble(edge::shareOf))
                .toList();
    }

    /** Those of the points between two ends at which the run turns. */
    private static List<PlanPoint> bends(PlanPoint from, List<PlanPoint> between, PlanPoint to) {
        List<PlanPoint> bends = new ArrayList<>();
        PlanPoint last = from;
        for (int i = 0; i < between.size(); i++) {
            PlanPoint next = i + 1 < between.size() ? between.get(i + 1) : to;
            if (Math.abs(new Edge(last, next).offsetM(between.get(i))) >= Tiling.TOUCHING_M / 2) {
                last = between.get(i);
                bends.add(last);
            }
        }
        return bends;
    }

    /** Adds a vertex to each zone on whose edge it lies. */
    public static List<Zone> with(List<Zone> zones, PlanPoint at) {
        return zones.stream()
                .map(zone -> zone.outlined(zone.edges().stream()
                        .flatMap(edge -> Stream.concat(Stream.of(edge.from()), within(edge, List.of(at)).stream()))
                        .toList()))
                .toList();
    }

    /** Takes a vertex from each zone that has it; one that is left without an area goes. */
    public static List<Zone> without(List<Zone> zones, PlanPoint at) {
        return zones.stream()
                .map(zone -> zone.outlined(zone.outline().stream()
                        .filter(corner -> !same(corner, at))
                        .toList()))
                .filter(zone -> zone.outline().size() >= 3)
                .toList();
    }

    /** Where a dragged vertex lands: on an edge of its own or its level if near, else on the grid. */
    public static PlanPoint snapped(List<Zone> zones, PlanPoint from, PlanPoint wanted, double reachM, double gridM) {
        PlanPoint gridded =
                new PlanPoint(Math.round(wanted.xM() / gridM) * gridM, Math.round(wanted.yM() / gridM) * gridM);
        Stream<Edge> guides = Stream.concat(
                Stream.of(new Edge(from, new PlanPoint(from.xM() + 1, from.yM()))),
                zones.stream()
                        .flatMap(zone -> zone.edges().stream())
                        .filter(edge -> edge.distanceM(from) < Tiling.TOUCHING_M));
        return rounded(guides.filter(guide -> Math.abs(guide.offsetM(wanted)) < reachM)
                .min(Comparator.comparingDouble(guide -> Math.abs(guide.offsetM(wanted))))
                .map(guide -> guide.at(guide.shareOf(gridded)))
                .orElse(gridded));
    }
}
