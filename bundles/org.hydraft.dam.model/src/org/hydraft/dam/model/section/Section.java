package org.hydraft.dam.model.section;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hydraft.core.results.ResultKey;
import org.hydraft.model.geometry.PlanPoint;

/** Zones that tile a cross-section. Each runs anticlockwise, and neighbours have the same edges. Immutable. */
public final class Section {
    public static final ResultKey<Section> KEY = new ResultKey<>("dam_section", Section.class);

    private final List<Zone> zones;
    private final double[] breaksM;
    private final List<Strip> strips;
    private final List<PlanPoint> ground;
    private final DoubleSummaryStatistics levels;

    Section(List<Zone> zones) {
        this.zones = List.copyOf(zones);
        breaksM = vertices().stream()
                .mapToDouble(PlanPoint::xM)
                .distinct()
                .sorted()
                .toArray();
        levels = vertices().stream().mapToDouble(PlanPoint::yM).summaryStatistics();
        strips = IntStream.range(1, breaksM.length)
                .mapToObj(i -> Strip.of(breaksM[i - 1], breaksM[i], zones))
                .toList();
        ground = surface(strips);
    }

    private static List<PlanPoint> surface(List<Strip> strips) {
        List<PlanPoint> points = new ArrayList<>();
        for (Strip strip : strips) {
            for (double xM : new double[] {strip.leftM(), strip.rightM()}) {
                PlanPoint next = new PlanPoint(xM, strip.groundM(xM));
                int last = points.size() - 1;
                if (last > 0 && new Edge(points.get(last - 1), next).distanceM(points.get(last)) < 1e-7) {
                    points.set(last, next);
                } else {
                    points.add(next);
                }
            }
        }
        return List.copyOf(points);
    }

    public List<Zone> zones() {
        return zones;
    }

    public List<Soil> soils() {
        return zones.stream().map(Zone::soil).distinct().toList();
    }

    /** Whether stability can be calculated. */
    public boolean hasStrength() {
        return soils().stream().noneMatch(soil -> Double.isNaN(soil.frictionDeg()));
    }

    public List<PlanPoint> vertices() {
        return zones.stream()
                .flatMap(zone -> zone.outline().stream())
                .distinct()
                .toList();
    }

    /** Every edge of a zone once, running to the right or upwards. */
    public List<Edge> edges() {
        return zones.stream()
                .flatMap(zone -> zone.edges().stream())
                .map(edge -> edge.runM() > 0 || edge.runM() == 0 && edge.riseM() > 0 ? edge : edge.reversed())
                .distinct()
                .toList();
    }

    public List<Strip> strips() {
        return strips;
    }

    /** The surface from left to right, with any vertical steps but without the two ends. */
    public List<PlanPoint> ground() {
        return ground;
    }

    /** Beyond the section, the nearest. */
    public Strip stripAt(double xM) {
        int found = Arrays.binarySearch(breaksM, xM);
        return strips.get(Math.max(0, Math.min(strips.size() - 1, found < 0 ? -found - 2 : found)));
    }

    public double groundM(double xM) {
        return stripAt(xM).groundM(xM);
    }

    public Optional<Zone> zoneAt(double xM, double yM) {
        return xM < leftM() || xM > rightM()
                ? Optional.empty()
                : Optional.ofNullable(stripAt(xM).zoneAt(xM, yM));
    }

    public double leftM() {
        return breaksM[0];
    }

    public double rightM() {
        return breaksM[breaksM.length - 1];
    }

    public double bottomM() {
        return levels.getMin();
    }

    public double topM() {
        return levels.getMax();
    }

    /** The mean x of the highest vertices. The reservoir is on its left. */
    public double divideM() {
        return vertices().stream()
                .filter(vertex -> vertex.yM() > topM() - 1e-9)
                .mapToDouble(PlanPoint::xM)
                .average()
                .orElseThrow();
    }

    /** The same section with x negated. */
    public Section mirrored() {
        return new Section(zones.stream()
                .map(zone -> {
                    List<PlanPoint> ring = new ArrayList<>();
                    zone.outline().forEach(point -> ring.add(0, new PlanPoint(0 - point.xM(), point.yM())));
                    return zone.outlined(ring);
                })
                .toList());
    }
}
