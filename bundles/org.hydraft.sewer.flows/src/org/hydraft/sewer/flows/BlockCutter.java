package org.hydraft.sewer.flows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.model.geometry.Polyline;
import org.hydraft.sewer.model.layout.Catchments;
import org.hydraft.sewer.model.network.BlockSide;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.operation.overlayng.OverlayNG;

/**
 * Cuts a block along the bisectors of its corners: each point drains to the served side whose line is nearest. In a block
 * that is not convex, a side claims only what lies before it and between the bisectors at its ends.
 */
final class BlockCutter {
    private static final GeometryFactory FACTORY = new GeometryFactory();
    private static final PrecisionModel GRID = new PrecisionModel(1e5);
    private static final double SLIVER_M2 = 0.01;

    /** Survey coordinates are too large to clip with. */
    private final PlanPoint origin;

    private final List<Coordinate> corners;
    private final Polygon block;
    private final List<Side> sides = new ArrayList<>();

    BlockCutter(List<BlockSide> rows) {
        List<PlanPoint> points = Catchments.corners(rows);
        PlanPoint first = points.get(0);
        origin = first;
        corners = points.stream()
                .map(point -> new Coordinate(point.xM() - first.xM(), point.yM() - first.yM()))
                .toList();
        block = polygon(corners);
        boolean anticlockwise = !block.isEmpty() && Orientation.isCCWArea(block.getCoordinates());
        for (int i = 0; i < rows.size(); i++) {
            Coordinate here = corners.get(i);
            Coordinate next = corners.get((i + 1) % rows.size());
            boolean served = rows.get(i).getPipe() != null;
            if (here.distance(next) > Side.ON_LINE_M) {
                sides.add(anticlockwise ? new Side(i, here, next, served) : new Side(i, next, here, served));
            }
        }
        if (!anticlockwise) {
            Collections.reverse(sides);
        }
    }

    boolean isPolygon() {
        return block.getArea() > SLIVER_M2 && block.isValid();
    }

    /** For each served side that has a length. */
    List<Catchments.Part> cut(List<BlockSide> rows) {
        List<Side> served = sides.stream().filter(Side::served).toList();
        boolean convex = sides.stream().allMatch(side -> corners.stream()
                .allMatch(corner -> side.outside().at(corner) >= -Side.ON_LINE_M));
        Map<Side, Geometry> cut = new LinkedHashMap<>();
        served.forEach(side -> cut.put(side, convex ? nearest(side, served) : claimed(side, served)));
        if (!convex && !served.isEmpty()) {
            shareOutTheRest(cut);
        }
        List<Catchments.Part> parts = new ArrayList<>();
        cut.forEach((side, area) -> {
            BlockSide row = rows.get(side.row());
            List<Polyline> outlines = pieces(area).stream()
                    .map(piece ->
                            new Polyline(Arrays.stream(piece.getExteriorRing().getCoordinates())
                                    .map(this::onPlan)
                                    .toList()))
                    .toList();
            PlanPoint inside =
                    onPlan(outlines.isEmpty() ? side.start() : middle(area).getCoordinate());
            parts.add(
                    new Catchments.Part(row.getId(), row.getPipe().getId(), outlines, inside, area.getArea() / 10_000));
        });
        return parts;
    }

    private static Point middle(Geometry area) {
        return pieces(area).stream().anyMatch(piece -> piece.intersects(area.getCentroid()))
                ? area.getCentroid()
                : area.getInteriorPoint();
    }

    private Geometry nearest(Side side, List<Side> served) {
        List<Coordinate> part = corners;
        for (Side other : served) {
            part = other == side ? part : side.nearerThan(other).clip(part);
        }
        return polygon(part);
    }

    private Geometry claimed(Side side, List<Side> served) {
        Geometry part = overlay(block, polygon(front(side)), OverlayNG.INTERSECTION);
        for (Side other : served) {
            if (other != side) {
                part = overlay(part, polygon(other.nearerThan(side).clip(front(other))), OverlayNG.DIFFERENCE);
            }
        }
        // What it would have to reach across another catchment, or from outside the block, is not its own.
        Geometry edge = FACTORY.createLineString(new Coordinate[] {side.start(), side.end()});
        return FACTORY.buildGeometry(pieces(part).stream()
                .filter(piece -> piece.isWithinDistance(edge, Side.ON_LINE_M))
                .toList());
    }

    /** What a side may claim. An unserved neighbour at a convex corner yields all up to its own line. */
    private List<Coordinate> front(Side side) {
        int index = sides.indexOf(side);
        Side before = sides.get((index + sides.size() - 1) % sides.size());
        Side after = sides.get((index + 1) % sides.size());
        Envelope bounds = block.getEnvelopeInternal();
        bounds.expandBy(1);
        List<Coordinate> part = side.inside()
                .clip(List.of(FACTORY.toGeometry(bounds).getCoordinates()).subList(0, 4));
        part = (before.served() || side.outside().at(before.start()) < -Side.ON_LINE_M
                        ? HalfPlane.behind(side.start(), -side.dx() - before.dx(), -side.dy() - before.dy())
                        : before.inside())
                .clip(part);
        return (after.served() || side.outside().at(after.end()) < -Side.ON_LINE_M
                        ? HalfPlane.behind(side.end(), side.dx() + after.dx(), side.dy() + after.dy())
                        : after.inside())
                .clip(part);
    }

    /** What no side claims, such as a wing behind unserved sides, joins the catchment that it borders most. */
    private void shareOutTheRest(Map<Side, Geometry> cut) {
        Geometry rest = block;
        for (Side side : cut.keySet()) {
            cut.put(side, overlay(cut.get(side), rest, OverlayNG.INTERSECTION));
            rest = overlay(rest, cut.get(side), OverlayNG.DIFFERENCE);
        }
        for (Polygon piece : pieces(rest)) {
            Geometry fringe = piece.buffer(Side.ON_LINE_M);
            Side owner = Collections.max(cut.keySet(), Comparator.comparingDouble(side -> OverlayNG.overlay(
                            cut.get(side), fringe, OverlayNG.INTERSECTION, GRID)
                    .getArea()));
            cut.put(owner, overlay(cut.get(owner), piece, OverlayNG.UNION));
        }
    }

    private static Geometry overlay(Geometry first, Geometry second, int operation) {
        List<Polygon> kept = pieces(OverlayNG.overlay(first, second, operation, GRID));
        return FACTORY.createMultiPolygon(kept.toArray(Polygon[]::new));
    }

    private static List<Polygon> pieces(Geometry area) {
        return IntStream.range(0, area.getNumGeometries())
                .mapToObj(area::getGeometryN)
                .filter(piece -> piece.getArea() > SLIVER_M2)
                .map(Polygon.class::cast)
                .toList();
    }

    private static Polygon polygon(List<Coordinate> ring) {
        return ring.size() < 3
                ? FACTORY.createPolygon()
                : FACTORY.createPolygon(
                        Stream.concat(ring.stream(), Stream.of(ring.get(0))).toArray(Coordinate[]::new));
    }

    private PlanPoint onPlan(Coordinate point) {
        return new PlanPoint(origin.xM() + point.x, origin.yM() + point.y);
    }
}
