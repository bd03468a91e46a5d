package org.hydraft.wells.placing;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydraft.core.survey.Survey;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.model.geometry.Polyline;
import org.hydraft.water.model.network.WaterPipe;
import org.hydraft.water.model.results.PipeDesign;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.linearref.LengthIndexedLine;

/** A pipe in the ground. Distances are in its design length, which need not be that of its course. */
final class Conduit {
    private static final GeometryFactory GEOMETRY = new GeometryFactory();
    private static final double SAMPLE_M = 20;
    private static final int MOST_SAMPLES = 500;

    final WaterPipe pipe;
    final PipeDesign design;
    final LineString course;
    private final LengthIndexedLine along;
    private final Survey survey;

    Conduit(WaterPipe pipe, PipeDesign design, Survey survey) {
        this.pipe = pipe;
        this.design = design;
        this.survey = survey;
        course = lineOf(Polyline.of(pipe).points());
        along = new LengthIndexedLine(course);
    }

    /** One point makes a line of no length. */
    static LineString lineOf(List<PlanPoint> points) {
        return GEOMETRY.createLineString((points.size() == 1 ? List.of(points.get(0), points.get(0)) : points)
                .stream().map(point -> new Coordinate(point.xM(), point.yM())).toArray(Coordinate[]::new));
    }

    double lengthM() {
        return design.lengthM();
    }

    double outerMm() {
        Double outerMm = design.outerDiameterMm();
        return outerMm == null ? design.diameterMm() : outerMm;
    }

    private double index(double distanceM) {
        return Math.max(0, distanceM) / lengthM() * course.getLength();
    }

    PlanPoint at(double distanceM) {
        Coordinate point = along.extractPoint(index(distanceM));
        return new PlanPoint(point.x, point.y);
    }

    double distanceM(Coordinate point) {
        return course.getLength() == 0 ? 0 : along.project(point) / course.getLength() * lengthM();
    }

    List<PlanPoint> part(double fromM, double toM) {
        return Stream.of(along.extractLine(index(fromM), index(toM)).getCoordinates())
                .map(point -> new PlanPoint(point.x, point.y))
                .toList();
    }

    /** The direction in which it leaves a point. */
    double angleDeg(double distanceM, boolean backward) {
        PlanPoint from = at(distanceM);
        PlanPoint to = at(distanceM + (backward ? -0.1 : 0.1));
        return Math.toDegrees(Math.atan2(to.yM() - from.yM(), to.xM() - from.xM()));
    }

    /** The terrain, tilted to meet the levels of the nodes; without one, a straight line. */
    double groundM(double distanceM) {
        double share = distanceM / lengthM();
        double firstM = survey.groundM(pipe.getFrom());
        double straightM = firstM + share * (survey.groundM(pipe.getTo()) - firstM);
        if (!hasTerrain()) {
            return straightM;
        }
        return straightM
                + survey.terrain().levelM(at(distanceM)).stream()
                        .map(levelM -> levelM - (1 - share) * terrainM(0) - share * terrainM(lengthM()))
                        .sum();
    }

    private boolean hasTerrain() {
        return !Double.isNaN(terrainM(0) + terrainM(lengthM()));
    }

    private double terrainM(double distanceM) {
        return survey.terrain().levelM(at(distanceM)).orElse(Double.NaN);
    }

    /** Both ends, and the distances between them at which the ground is worth looking at. */
    double[] samples(double fromM, double toM) {
        int steps = hasTerrain() ? (int) Math.max(1, Math.min(MOST_SAMPLES, (toM - fromM) / SAMPLE_M)) : 1;
        return IntStream.rangeClosed(0, steps)
                .mapToDouble(i -> fromM + (toM - fromM) * i / steps)
                .toArray();
    }
}
