package org.hydraft.dam.ui.edit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydraft.dam.model.section.Edge;
import org.hydraft.dam.model.section.Lines;
import org.hydraft.dam.model.section.Zone;
import org.hydraft.model.geometry.PlanPoint;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.operation.overlayng.UnaryUnionNG;
import org.locationtech.jts.operation.polygonize.Polygonizer;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/** The areas that linework encloses, to the millimetre and without holes. */
public final class Faces {
    /** @param inside a point that is surely in it */
    record Face(List<PlanPoint> outline, PlanPoint inside) {}

    private static final GeometryFactory FACTORY = new GeometryFactory();

    private Faces() {}

    /** A zone cannot have a hole, so an area round an island is cut in two through it. */
    static List<Face> of(List<List<PlanPoint>> lines) {
        List<Geometry> work = new ArrayList<>();
        lines.stream()
                .filter(line -> line.size() > 1)
                .forEach(line -> work.add(FACTORY.createLineString(line.stream()
                        .map(at -> new Coordinate(at.xM(), at.yM()))
                        .toArray(Coordinate[]::new))));
        for (Polygon area : polygons(work)) {
            Envelope box = area.getEnvelopeInternal();
            for (int hole = 0; hole < area.getNumInteriorRing(); hole++) {
                double xM = area.getInteriorRingN(hole).getEnvelopeInternal().centre().x;
                Coordinate[] ends = {new Coordinate(xM, box.getMinY()), new Coordinate(xM, box.getMaxY())};
                work.add(FACTORY.createLineString(ends).intersection(area));
            }
        }
        return polygons(work).stream()
                .map(Faces::face)
                .filter(face -> Math.abs(Lines.areaM2(face.outline)) > 1e-3)
                .sorted(Comparator.comparingDouble(face -> face.inside.xM()))
                .toList();
    }

    private static List<Polygon> polygons(List<Geometry> lines) {
        if (lines.isEmpty()) {
            return List.of();
        }
        Polygonizer polygonizer = new Polygonizer();
        polygonizer.add(UnaryUnionNG.union(lines, FACTORY, new PrecisionModel(1000)));
        Geometry all = polygonizer.getGeometry();
        return IntStream.range(0, all.getNumGeometries())
                .mapToObj(i -> (Polygon) all.getGeometryN(i))
                .toList();
    }

    private static Face face(Polygon area) {
        Coordinate[] ring = DouglasPeuckerSimplifier.simplify(area, 1e-3).getCoordinates();
        Coordinate inside = area.getInteriorPoint().getCoordinate();
        return new Face(
                Arrays.stream(ring).skip(1).map(at -> new PlanPoint(at.x, at.y)).toList(),
                new PlanPoint(inside.x, inside.y));
    }

    static List<PlanPoint> closed(List<PlanPoint> ring) {
        return Stream.concat(ring.stream(), Stream.of(ring.get(0))).toList();
    }

    /** The zones, with that one cut along the line through two points. The parts keep its soil. */
    public static List<Zone> split(List<Zone> zones, Zone whole, Edge line) {
        double far = whole.edges().stream().mapToDouble(Edge::lengthM).sum() / line.lengthM();
        List<Zone> parts = new ArrayList<>(zones);
        parts.remove(whole);
        for (Face face : of(List.of(closed(whole.outline()), List.of(line.at(-far), line.at(far))))) {
            if (whole.contains(face.inside)) {
                parts.add(new Zone(freeName(whole.name(), parts), whole.element(), whole.soil(), face.outline));
            }
        }
        return parts;
    }

    static String freeName(String wanted, List<Zone> zones) {
        Set<String> taken = zones.stream().map(Zone::name).collect(Collectors.toSet());
        String name = wanted;
        for (int number = 2; taken.contains(name); number++) {
            name = wanted + "_" + number;
        }
        return name;
    }
}
