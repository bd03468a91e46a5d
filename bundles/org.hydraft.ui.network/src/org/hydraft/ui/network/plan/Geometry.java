package org.hydraft.ui.network.plan;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydraft.model.geometry.PlanPoint;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.algorithm.RectangleLineIntersector;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;

/** Measures runs of plan points. */
public final class Geometry {
    private static final double MM_PER_M = 1000;

    /**
     * A place on a run of points.
     *
     * @param segment the index of the point before it
     * @param alongM from the start of the run
     */
    public record Place(PlanPoint point, int segment, double alongM) {}

    private Geometry() {}

    public static Envelope bounds(List<PlanPoint> points) {
        Envelope bounds = new Envelope();
        for (PlanPoint point : points) {
            bounds.expandToInclude(point.xM(), point.yM());
        }
        return bounds;
    }

    public static Envelope around(PlanPoint point, double reachM) {
        return new Envelope(point.xM() - reachM, point.xM() + reachM, point.yM() - reachM, point.yM() + reachM);
    }

    public static PlanPoint centre(Envelope area) {
        return new PlanPoint(area.centre().x, area.centre().y);
    }

    public static PlanPoint between(PlanPoint from, PlanPoint to, double share) {
        return new PlanPoint(from.xM() + (to.xM() - from.xM()) * share, from.yM() + (to.yM() - from.yM()) * share);
    }

    /** Anticlockwise from east. */
    public static double angleRad(PlanPoint from, PlanPoint to) {
        return Math.atan2(to.yM() - from.yM(), to.xM() - from.xM());
    }

    public static PlanPoint shifted(PlanPoint point, double dxM, double dyM) {
        return toMm(new PlanPoint(point.xM() + dxM, point.yM() + dyM));
    }

    public static List<PlanPoint> shifted(List<PlanPoint> points, double dxM, double dyM) {
        return points.stream().map(point -> shifted(point, dxM, dyM)).toList();
    }

    /** Drawn values are kept to a millimetre, so that files and tables show no noise. */
    public static double toMm(double valueM) {
        return Math.round(valueM * MM_PER_M) / MM_PER_M;
    }

    public static PlanPoint toMm(PlanPoint point) {
        return new PlanPoint(toMm(point.xM()), toMm(point.yM()));
    }

    /** The least of 1, 2 and 5 times a power of ten that is not below a positive value. */
    public static double roundStep(double least) {
        double power = Math.pow(10, Math.floor(Math.log10(least)));
        return DoubleStream.of(1, 2, 5)
                .map(step -> step * power)
                .filter(step -> step >= least)
                .findFirst()
                .orElse(10 * power);
    }

    /** The place on a run of one or more points that is nearest to a point. */
    public static Place nearest(List<PlanPoint> run, PlanPoint point) {
        Place best = new Place(run.get(0), 0, 0);
        double passedM = 0;
        for (int i = 0; i + 1 < run.size(); i++) {
            LineSegment segment = segment(run.get(i), run.get(i + 1));
            PlanPoint foot = point(segment.closestPoint(coordinate(point)));
            if (foot.distanceM(point) < best.point().distanceM(point)) {
                best = new Place(foot, i, passedM + run.get(i).distanceM(foot));
            }
            passedM += segment.getLength();
        }
        return best;
    }

    public static double distanceM(List<PlanPoint> run, PlanPoint point) {
        return nearest(run, point).point().distanceM(point);
    }

    /** Whether any part of a run lies in an area. */
    public static boolean touches(List<PlanPoint> run, Envelope area) {
        var intersector = new RectangleLineIntersector(area);
        return IntStream.range(0, run.size())
                .anyMatch(i -> intersector.intersects(coordinate(run.get(Math.max(0, i - 1))), coordinate(run.get(i))));
    }

    /** The corners, and the first one again. */
    public static List<PlanPoint> closed(List<PlanPoint> corners) {
        return Stream.concat(corners.stream(), corners.stream().limit(1)).toList();
    }

    /** Whether the corners enclose an area with sides that do not cross. */
    public static boolean isPolygon(List<PlanPoint> corners) {
        Coordinate[] ring = closed(corners).stream().map(Geometry::coordinate).toArray(Coordinate[]::new);
        return corners.size() >= 3 && new GeometryFactory().createPolygon(ring).isValid();
    }

    /** Whether a point lies inside the corners, or on a side. */
    public static boolean encloses(List<PlanPoint> corners, PlanPoint point) {
        List<PlanPoint> ring = closed(corners);
        return PointLocation.isInRing(
                        coordinate(point),
                        ring.stream().map(Geometry::coordinate).toArray(Coordinate[]::new))
                || distanceM(ring, point) <= 1 / MM_PER_M;
    }

    static LineSegment segment(PlanPoint from, PlanPoint to) {
        return new LineSegment(coordinate(from), coordinate(to));
    }

    static Coordinate coordinate(PlanPoint point) {
        return new Coordinate(point.xM(), point.yM());
    }

    static PlanPoint point(Coordinate coordinate) {
        return new PlanPoint(coordinate.x, coordinate.y);
    }
}
