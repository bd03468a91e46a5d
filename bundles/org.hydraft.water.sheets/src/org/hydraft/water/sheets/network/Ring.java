package org.hydraft.water.sheets.network;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.water.model.balance.RingPipe;
import org.hydraft.water.model.network.WaterPipe;
import org.hydraft.water.sheets.design.Design;
import org.hydraft.water.sheets.layout.Layout;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Point;

/**
 * A ring on a scheme.
 *
 * @param middle a point well inside it
 *
 */
record Ring(String id, PlanPoint middle) {
    static List<Ring> allOf(Design design, Layout layout) {
        Map<String, WaterPipe> pipes = new HashMap<>();
        design.pipes().forEach(pipe -> pipes.put(pipe.getId(), pipe));
        Map<String, List<Coordinate>> outlines = new LinkedHashMap<>();
        for (RingPipe part : design.calculation().results(RingPipe.TABLE)) {
            List<PlanPoint> course = new ArrayList<>(layout.course(Objects.requireNonNull(pipes.get(part.pipe()))));
            if (part.direction() < 0) {
                Collections.reverse(course);
            }
            List<Coordinate> outline = outlines.computeIfAbsent(part.id(), id -> new ArrayList<>());
            course.forEach(point -> outline.add(new Coordinate(point.xM(), point.yM())));
        }
        return outlines.entrySet().stream()
                .map(entry -> within(entry.getKey(), entry.getValue()))
                .toList();
    }

    private static Ring within(String id, List<Coordinate> outline) {
        outline.add(outline.get(0));
        Geometry area = new GeometryFactory().createPolygon(outline.toArray(Coordinate[]::new));
        if (area.getArea() == 0) {
            return new Ring(id, new PlanPoint(outline.get(0).x, outline.get(0).y));
        }
        Point centroid = area.getCentroid();
        Point middle = SimplePointInAreaLocator.isContained(centroid.getCoordinate(), area)
                ? centroid
                : area.getInteriorPoint();
        return new Ring(id, new PlanPoint(middle.getX(), middle.getY()));
    }
}
