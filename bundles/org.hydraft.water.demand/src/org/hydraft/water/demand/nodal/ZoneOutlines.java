package org.hydraft.water.demand.nodal;

import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hydraft.core.text.Messages;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.model.geometry.Polyline;
import org.hydraft.water.demand.Faults;
import org.hydraft.water.model.network.WaterPipe;
import org.hydraft.water.model.network.Zone;

/** The zones that are drawn as polygons, and which of them lies beside a pipe. */
final class ZoneOutlines {
    private static final Messages TEXTS = Messages.of(ZoneOutlines.class);
    /** How far from a pipe its zone is looked for: beyond a street's half width, and beyond the error of tracing. */
    private static final double REACH_M = 20;

    private static final int PROBES = 21;

    private record Outline(Zone zone, Path2D path, Rectangle2D bounds, double areaM2) {}

    /** The smallest first, so that a zone inside another wins. */
    private final List<Outline> outlines;

    ZoneOutlines(List<Zone> zones, Faults faults) {
        outlines =
                faults
                        .each(
                                zones.stream()
                                        .filter(zone -> zone.getOutline() != null)
                                        .toList(),
                                ZoneOutlines::outlineOf)
                        .stream()
                        .sorted(Comparator.comparingDouble(Outline::areaM2))
                        .toList();
    }

    private static Outline outlineOf(Zone zone) {
        List<PlanPoint> corners = corners(zone.getOutline());
        Path2D path = new Path2D.Double();
        PlanPoint origin = corners.get(0);
        path.moveTo(origin.xM(), origin.yM());
        double doubledAreaM2 = 0;
        for (int i = 0; i < corners.size(); i++) {
            PlanPoint a = corners.get(i);
            PlanPoint b = corners.get((i + 1) % corners.size());
            path.lineTo(b.xM(), b.yM());
            doubledAreaM2 +=
                    (a.xM() - origin.xM()) * (b.yM() - origin.yM()) - (b.xM() - origin.xM()) * (a.yM() - origin.yM());
        }
        if (doubledAreaM2 == 0 || zone.getOutline().crossesItself()) {
            throw Faults.refusal(zone, "outline", TEXTS.text("outline.notAPolygon"));
        }
        return new Outline(zone, path, path.getBounds2D(), Math.abs(doubledAreaM2) / 2);
    }

    /** Without a corner that repeats its neighbour, as the last does in a closed polyline. */
    private static List<PlanPoint> corners(Polyline outline) {
        List<PlanPoint> points = outline.points();
        List<PlanPoint> corners = IntStream.range(0, points.size())
                .filter(i -> !points.get(i).equals(points.get((i + 1) % points.size())))
                .mapToObj(points::get)
                .toList();
        return corners.isEmpty() ? List.of(new PlanPoint(0, 0)) : corners;
    }

    boolean isEmpty() {
        return outlines.isEmpty();
    }

    Optional<Zone> leftOf(WaterPipe pipe) {
        return beside(Polyline.of(pipe), REACH_M);
    }

    Optional<Zone> rightOf(WaterPipe pipe) {
        return beside(Polyline.of(pipe), -REACH_M);
    }

    /** What lies along most of that side; empty if that is open land. */
    private Optional<Zone> beside(Polyline course, double leftwardM) {
        Map<Optional<Zone>, Integer> votes = new LinkedHashMap<>();
        List<PlanPoint> points = course.points();
        double spacingM = course.lengthM() / PROBES;
        double alongM = spacingM / 2;
        for (int i = 1; i < points.size(); i++) {
            PlanPoint from = points.get(i - 1);
            double legM = from.distanceM(points.get(i));
            for (; alongM < legM; alongM += spacingM) {
                double east = (points.get(i).xM() - from.xM()) / legM;
                double north = (points.get(i).yM() - from.yM()) / legM;
                votes.merge(
                        zoneAt(
                                from.xM() + east * alongM - north * leftwardM,
                                from.yM() + north * alongM + east * leftwardM),
                        1,
                        Integer::sum);
            }
            alongM -= legM;
        }
        return votes.entrySet().stream().max(Map.Entry.comparingByValue()).flatMap(Map.Entry::getKey);
    }

    private Optional<Zone> zoneAt(double xM, double yM) {
        return outlines.stream()
                .filter(outline ->
                        outline.bounds().contains(xM, yM) && outline.path().contains(xM, yM))
                .map(Outline::zone)
                .findFirst();
    }
}
