package org.hydraft.drawing.contour;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydraft.core.survey.Terrain;
import org.hydraft.core.survey.Terrain.Facet;
import org.hydraft.core.survey.Terrain.Vertex;
import org.hydraft.drawing.contour.NetworkSurface.Edge;
import org.hydraft.model.geometry.PlanPoint;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Triangle;

/**
 * The surface that a membrane takes when it is held along some lines: Laplace's equation by linear finite elements. It
 * has no creases but at the lines, and no level beyond theirs.
 */
final class Membrane {
    private static final int CELLS_ACROSS = 44;
    private static final int SWEEPS = 120;
    private static final double OVER_RELAXATION = 1.75;

    private record Spring(Knot other, double stiffness) {}

    private static final class Knot {
        private final List<Spring> springs = new ArrayList<>();
        private double levelM;

        Knot(double levelM) {
            this.levelM = levelM;
        }

        void relax() {
            double pull = 0;
            double stiffness = 0;
            for (Spring spring : springs) {
                pull += spring.stiffness * (spring.other.levelM - levelM);
                stiffness += spring.stiffness;
            }
            levelM += stiffness > 0 ? OVER_RELAXATION * pull / stiffness : 0;
        }
    }

    private final Map<Vertex, Knot> knots = new HashMap<>();

    private Membrane() {}

    /** @param held lines that keep their levels; they include the whole border of the coarse facets */
    static List<Facet> over(List<Facet> coarse, List<Edge> held) {
        List<Vertex> corners = coarse.stream()
                .flatMap(facet -> Stream.of(facet.a(), facet.b(), facet.c()))
                .toList();
        Envelope box = new Envelope();
        corners.forEach(corner -> box.expandToInclude(corner.xM(), corner.yM()));
        double cellM = box.maxExtent() / CELLS_ACROSS;
        List<Vertex> free = grid(box, cellM, Terrain.triangulate(corners)).stream()
                .filter(site -> covers(coarse, site.xM(), site.yM())
                        && held.stream().allMatch(line -> distanceM(site, line) > 0.7 * cellM))
                .toList();
        List<Vertex> sites = new ArrayList<>(free);
        for (Edge line : held) {
            int parts = 1 + (int) (line.lengthM() / cellM);
            IntStream.rangeClosed(0, parts).forEach(i -> sites.add(line.at((double) i / parts)));
        }
        List<Facet> fine = Terrain.triangulate(sites).facets().stream()
                .filter(facet -> lieOver(facet, coarse))
                .toList();
        return new Membrane().settle(fine, free);
    }

    private static List<Vertex> grid(Envelope box, double cellM, Terrain start) {
        List<Vertex> sites = new ArrayList<>();
        for (int row = 1; row < CELLS_ACROSS; row++) {
            for (int column = 0; column < CELLS_ACROSS; column++) {
                PlanPoint at =
                        new PlanPoint(box.getMinX() + (column + row % 2 / 2.0) * cellM, box.getMinY() + row * cellM);
                start.levelM(at).ifPresent(levelM -> sites.add(new Vertex(at.xM(), at.yM(), levelM)));
            }
        }
        return sites;
    }

    private static Coordinate xy(Vertex vertex) {
        return new Coordinate(vertex.xM(), vertex.yM());
    }

    private static double distanceM(Vertex site, Edge line) {
        return Distance.pointToSegment(xy(site), xy(line.from()), xy(line.to()));
    }

    private static boolean covers(List<Facet> facets, double xM, double yM) {
        Coordinate point = new Coordinate(xM, yM);
        return facets.stream()
                .anyMatch(facet -> Triangle.intersects(xy(facet.a()), xy(facet.b()), xy(facet.c()), point));
    }

    /** Rounding leaves slivers along a straight border, and they are dropped too. */
    private static boolean lieOver(Facet facet, List<Facet> coarse) {
        Triangle triangle = new Triangle(xy(facet.a()), xy(facet.b()), xy(facet.c()));
        return triangle.area() > 1e-6 * Math.pow(triangle.length(), 2)
                && covers(coarse, triangle.centroid().x, triangle.centroid().y);
    }

    private List<Facet> settle(List<Facet> facets, List<Vertex> free) {
        for (Facet facet : facets) {
            join(facet.a(), facet.b(), facet.c());
            join(facet.b(), facet.c(), facet.a());
            join(facet.c(), facet.a(), facet.b());
        }
        List<Knot> moving = free.stream().map(this::knot).toList();
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            moving.forEach(Knot::relax);
        }
        return facets.stream()
                .map(facet -> new Facet(settled(facet.a()), settled(facet.b()), settled(facet.c())))
                .toList();
    }

    /** A side is as stiff as the cotangent of the angle across from it. */
    private void join(Vertex first, Vertex second, Vertex across) {
        double stiffness = 1 / Math.tan(Angle.angleBetween(xy(first), xy(across), xy(second)));
        knot(first).springs.add(new Spring(knot(second), stiffness));
        knot(second).springs.add(new Spring(knot(first), stiffness));
    }

    private Knot knot(Vertex vertex) {
        return knots.computeIfAbsent(vertex, site -> new Knot(site.levelM()));
    }

    private Vertex settled(Vertex vertex) {
        return new Vertex(vertex.xM(), vertex.yM(), knot(vertex).levelM);
    }
}
