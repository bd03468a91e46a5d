package org.hydraft.basemap.dxf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hydraft.basemap.dxf.Entity.Tag;

/** Turns each kind of curve into points, in the coordinates of the block or drawing that holds it. */
final class Curves {
    /** A chord of 5° is 0.03 % shorter than its arc. */
    private static final double STEP_RAD = Math.toRadians(5);

    private static final double TURN_RAD = 2 * Math.PI;
    private static final int CLOSED = 1;
    private static final int POLYLINE_3D = 8;
    private static final int MESH = 16 | 64;
    private static final int SPLINE_FRAME_VERTEX = 16;

    private Curves() {}

    /** Empty if it is no curve that can be drawn. */
    static List<Vector> of(Entity entity, List<Entity> vertices) {
        return switch (entity.type()) {
            case "LINE" -> List.of(entity.point(10), entity.point(11));
            case "LEADER" -> entity.points(10);
            case "LWPOLYLINE" -> fromObject(entity, lightPolyline(entity));
            case "POLYLINE" -> entity.flag(MESH) ? List.of() : polyline(entity, vertices);
            case "CIRCLE", "ARC" -> fromObject(entity, circle(entity));
            case "ELLIPSE" -> ellipse(entity);
            case "SPLINE" -> Splines.of(entity);
            case "SOLID", "TRACE" -> fromObject(entity, corners(entity, 10, 11, 13, 12, 10));
            case "3DFACE" -> corners(entity, 10, 11, 12, 13, 10);
            default -> List.of();
        };
    }

    private static List<Vector> fromObject(Entity entity, List<Vector> points) {
        return points.stream().map(Axes.ofObject(entity.normal())::point).toList();
    }

    private static List<Vector> corners(Entity entity, int... codes) {
        return Arrays.stream(codes).filter(entity::has).mapToObj(entity::point).toList();
    }

    private static List<Vector> lightPolyline(Entity entity) {
        double elevation = entity.number(38, 0);
        List<Vector> points = entity.points(10).stream()
                .map(at -> new Vector(at.x(), at.y(), elevation))
                .toList();
        double[] bulges = new double[points.size()];
        int vertex = -1;
        for (Tag tag : entity.tags()) {
            vertex += tag.code() == 10 ? 1 : 0;
            if (tag.code() == 42 && vertex >= 0 && vertex < bulges.length) {
                bulges[vertex] = tag.number();
            }
        }
        return bulged(points, bulges, entity.flag(CLOSED));
    }

    private static List<Vector> polyline(Entity entity, List<Entity> vertices) {
        List<Entity> drawn = vertices.stream()
                .filter(vertex -> !vertex.flag(SPLINE_FRAME_VERTEX))
                .toList();
        List<Vector> points = drawn.stream().map(vertex -> vertex.point(10)).toList();
        if (entity.flag(POLYLINE_3D)) {
            return bulged(points, new double[points.size()], entity.flag(CLOSED));
        }
        // A flat polyline's level is in its head; some programs put it in the vertices instead.
        double elevation = entity.number(30, 0);
        return fromObject(
                entity,
                bulged(
                        points.stream()
                                .map(at -> new Vector(at.x(), at.y(), elevation == 0 ? at.z() : elevation))
                                .toList(),
                        drawn.stream()
                                .mapToDouble(vertex -> vertex.number(42, 0))
                                .toArray(),
                        entity.flag(CLOSED)));
    }

    /** A bulge is the tangent of a quarter of the arc to the next vertex, positive anticlockwise. */
    private static List<Vector> bulged(List<Vector> vertices, double[] bulges, boolean closed) {
        List<Vector> points = new ArrayList<>(vertices.subList(0, Math.min(1, vertices.size())));
        for (int i = 0; i < vertices.size() - (closed ? 0 : 1); i++) {
            Vector from = vertices.get(i);
            Vector to = vertices.get((i + 1) % vertices.size());
            if (Math.abs(bulges[i]) > 1e-6) {
                Vector toCentre = Vector.Z.cross(to.minus(from)).times((1 / bulges[i] - bulges[i]) / 4);
                Vector centre = from.plus(to).times(0.5).plus(toCentre);
                Vector radius = from.minus(centre);
                List<Vector> arc = arc(centre, radius, Vector.Z.cross(radius), 0, 4 * Math.atan(bulges[i]));
                points.addAll(arc.subList(1, arc.size() - 1));
            }
            points.add(to);
        }
        return points;
    }

    private static List<Vector> circle(Entity entity) {
        double radius = entity.number(40, 0);
        double startRad = Math.toRadians(entity.number(50, 0));
        return arc(
                entity.point(10),
                Vector.X.times(radius),
                Vector.Y.times(radius),
                startRad,
                sweepRad(startRad, Math.toRadians(entity.number(51, 0))));
    }

    private static List<Vector> ellipse(Entity entity) {
        Vector major = entity.point(11);
        double startRad = entity.number(41, 0);
        return arc(
                entity.point(10),
                major,
                entity.normal().cross(major).times(entity.number(40, 1)),
                startRad,
                sweepRad(startRad, entity.number(42, 0)));
    }

    /** Anticlockwise; equal angles make a whole turn. */
    private static double sweepRad(double startRad, double endRad) {
        double sweepRad = endRad - startRad - TURN_RAD * Math.floor((endRad - startRad) / TURN_RAD);
        return sweepRad < 1e-6 ? TURN_RAD : sweepRad;
    }

    private static List<Vector> arc(Vector centre, Vector first, Vector second, double startRad, double sweepRad) {
        int steps = Math.max(1, (int) Math.ceil(Math.abs(sweepRad) / STEP_RAD - 1e-9));
        return IntStream.rangeClosed(0, steps)
                .mapToDouble(i -> sweepRad == TURN_RAD && i == steps ? startRad : startRad + sweepRad * i / steps)
                .mapToObj(angle -> centre.plus(first.times(Math.cos(angle))).plus(second.times(Math.sin(angle))))
                .toList();
    }
}
