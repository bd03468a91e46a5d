package org.hydraft.dam.model.section;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.text.Messages;
import org.hydraft.model.geometry.PlanPoint;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.distance.DistanceOp;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.valid.IsValidOp;

/** Joins drawn zones so that neighbours have the very same edges, and finds where they fail to tile the section. */
public final class Tiling {
    /** Covers coordinates that were rounded to the centimetre. */
    public static final double TOUCHING_M = 0.008;

    private static final Messages TEXTS = Messages.of(Tiling.class);
    private static final GeometryFactory FACTORY = new GeometryFactory();
    private static final double NO_AREA_M2 = 1e-9;
    private static final double WIDEST_CRACK_M = 0.5;
    private static final double FACING = -Math.cos(Math.toRadians(10));

    private final List<Zone> zones;
    private final List<Fault> faults = new ArrayList<>();

    public Tiling(List<Zone> drawn) {
        zones = joined(drawn);
        zones.forEach(this::checkOutline);
        if (faults.isEmpty()) {
            checkOverlaps();
        }
        if (faults.isEmpty() && !zones.isEmpty()) {
            checkUnion();
        }
        if (faults.isEmpty()) {
            checkCracks();
        }
    }

    /** Empty if the zones tile a section. */
    public List<Fault> faults() {
        return List.copyOf(faults);
    }

    /** @throws Refusal if the zones do not tile one */
    public Section section() {
        Refusal.ifAny(faults);
        return new Section(zones);
    }

    private static List<Zone> joined(List<Zone> drawn) {
        List<PlanPoint> corners = new ArrayList<>();
        List<Zone> merged = new ArrayList<>();
        for (Zone zone : drawn) {
            List<PlanPoint> ring =
                    zone.outline().stream().map(point -> merged(point, corners)).toList();
            merged.add(zone.outlined(Lines.around(ring).stream()
                    .filter(edge -> edge.lengthM() > 0)
                    .map(Edge::from)
                    .toList()));
        }
        return merged.stream().map(zone -> noded(zone, corners)).toList();
    }

    private static PlanPoint merged(PlanPoint point, List<PlanPoint> corners) {
        for (PlanPoint corner : corners) {
            if (corner.distanceM(point) < TOUCHING_M) {
                return corner;
            }
        }
        corners.add(point);
        return point;
    }

    /** Anticlockwise, with the corners of other zones that lie on its edges. */
    private static Zone noded(Zone zone, List<PlanPoint> corners) {
        List<PlanPoint> ring = new ArrayList<>();
        Set<PlanPoint> taken = new HashSet<>(zone.outline());
        for (Edge edge : zone.edges()) {
            ring.add(edge.from());
            corners.stream()
                    .filter(corner -> edge.distanceM(corner) < TOUCHING_M && taken.add(corner))
                    .sorted(Comparator.comparingDouble(edge::shareOf))
                    .forEach(ring::add);
        }
        if (Lines.areaM2(ring) < 0) {
            Collections.reverse(ring);
        }
        return zone.outlined(ring);
    }

    private static Polygon polygon(Zone zone) {
        return FACTORY.createPolygon(
                Stream.concat(zone.outline().stream(), Stream.of(zone.outline().get(0)))
                        .map(point -> new Coordinate(point.xM(), point.yM()))
                        .toArray(Coordinate[]::new));
    }

    private void fault(Zone zone, String key, Coordinate at, String other) {
        faults.add(Fault.of(zone.element(), "", TEXTS.text(key, zone.name(), at.x, at.y, other)));
    }

    private void checkOutline(Zone zone) {
        if (zone.outline().size() < 3) {
            faults.add(Fault.of(zone.element(), "", TEXTS.text("fewVertices", zone.name())));
            return;
        }
        var error = new IsValidOp(polygon(zone)).getValidationError();
        if (error != null) {
            fault(zone, "crossesItself", error.getCoordinate(), "");
        }
    }

    private void checkOverlaps() {
        List<Polygon> polygons = zones.stream().map(Tiling::polygon).toList();
        for (int i = 0; i < zones.size(); i++) {
            for (int j = 0; j < i; j++) {
                Geometry common = OverlayNGRobust.overlay(polygons.get(i), polygons.get(j), OverlayNG.INTERSECTION);
                if (common.getArea() > NO_AREA_M2) {
                    fault(
                            zones.get(i),
                            "overlap",
                            common.getInteriorPoint().getCoordinate(),
                            zones.get(j).name());
                }
            }
        }
    }

    private void checkUnion() {
        Geometry whole = OverlayNGRobust.union(
                zones.stream().<Geometry>map(Tiling::polygon).toList());
        for (int part = 0; part < whole.getNumGeometries(); part++) {
            Polygon piece = (Polygon) whole.getGeometryN(part);
            for (int hole = 0; hole < piece.getNumInteriorRing(); hole++) {
                gap(FACTORY.createPolygon(piece.getInteriorRingN(hole))
                        .getInteriorPoint()
                        .getCoordinate());
            }
            if (part > 0) {
                gap(DistanceOp.nearestPoints(piece, whole.getGeometryN(part - 1))[0]);
            }
        }
    }

    private void gap(Coordinate at) {
        zones.stream()
                .min(Comparator.comparingDouble(zone -> polygon(zone).distance(FACTORY.createPoint(at))))
                .ifPresent(zone -> fault(zone, "gap", at, ""));
    }

    /** A gap that is open to the outside shows as free edges of two zones that face each other closely. */
    private void checkCracks() {
        Map<Edge, Zone> free = new LinkedHashMap<>();
        zones.forEach(zone -> zone.edges().forEach(edge -> {
            if (free.remove(edge.reversed()) == null) {
                free.put(edge, zone);
            }
        }));
        free.forEach((edge, zone) -> free.forEach((other, neighbour) -> {
            if (faults.isEmpty() && zone != neighbour && faces(edge, other)) {
                gap(new Coordinate(edge.at(0.5).xM(), edge.at(0.5).yM()));
            }
        }));
    }

    private static boolean faces(Edge edge, Edge other) {
        double cosine = (edge.runM() * other.runM() + edge.riseM() * other.riseM()) / edge.lengthM() / other.lengthM();
        PlanPoint middle = edge.at(0.5);
        double share = other.shareOf(middle);
        double apartM = -other.offsetM(middle);
        return cosine < FACING && share > 0 && share < 1 && apartM > 0 && apartM < WIDEST_CRACK_M;
    }
}
