package org.hydraft.core.survey;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.model.project.TerrainPoint;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.triangulate.DelaunayTriangulationBuilder;

/** The ground as a Delaunay triangulation of surveyed points. It has no level outside them. */
public final class Terrain {
    /** Points nearer than this are one, and a place this near to the edge is on it. */
    private static final double TOLERANCE_M = 0.001;

    /** A corner of a facet. */
    public record Vertex(double xM, double yM, double levelM) {}

    /** One plane triangle of the surface. */
    public record Facet(Vertex a, Vertex b, Vertex c) {
        private OptionalDouble levelM(PlanPoint at) {
            double whole = doubleArea(b, c, a.xM, a.yM);
            double levelM = 0;
            Vertex[] corners = {a, b, c};
            for (int i = 0; i < 3; i++) {
                Vertex from = corners[(i + 1) % 3];
                Vertex to = corners[(i + 2) % 3];
                double part = doubleArea(from, to, at.xM(), at.yM());
                if (whole == 0
                        || part * Math.signum(whole) < -TOLERANCE_M * Math.hypot(to.xM - from.xM, to.yM - from.yM)) {
                    return OptionalDouble.empty();
                }
                levelM += corners[i].levelM * part / whole;
            }
            // Just outside a sliver, its plane runs far beyond its corners.
            double lowestM = Math.min(a.levelM, Math.min(b.levelM, c.levelM));
            double highestM = Math.max(a.levelM, Math.max(b.levelM, c.levelM));
            return OptionalDouble.of(Math.max(lowestM, Math.min(highestM, levelM)));
        }

        private static double doubleArea(Vertex from, Vertex to, double xM, double yM) {
            return (to.xM - from.xM) * (yM - from.yM) - (to.yM - from.yM) * (xM - from.xM);
        }
    }

    private final List<Facet> facets;
    private final STRtree index = new STRtree();

    private Terrain(List<Facet> facets) {
        this.facets = facets;
        for (Facet facet : facets) {
            Envelope box = new Envelope(facet.a.xM, facet.b.xM, facet.a.yM, facet.b.yM);
            box.expandToInclude(facet.c.xM, facet.c.yM);
            box.expandBy(TOLERANCE_M);
            index.insert(box, facet);
        }
        index.build();
    }

    public static Terrain of(List<TerrainPoint> points) {
        return triangulate(points.stream()
                .filter(point -> point.isSetXM() && point.isSetYM() && point.isSetGroundM())
                .map(point -> new Vertex(point.getXM(), point.getYM(), point.getGroundM()))
                .toList());
    }

    /** The surface through any levels, such as heads. */
    public static Terrain triangulate(List<Vertex> vertices) {
        if (vertices.size() < 3) {
            return new Terrain(List.of());
        }
        // The in-circle test loses its digits at survey magnitudes, so it works from a local origin.
        Vertex origin = vertices.get(0);
        Map<Coordinate, Vertex> sites = new LinkedHashMap<>();
        vertices.forEach(each -> sites.putIfAbsent(new Coordinate(each.xM - origin.xM, each.yM - origin.yM), each));
        if (sites.size() < 3) {
            return new Terrain(List.of());
        }
        DelaunayTriangulationBuilder builder = new DelaunayTriangulationBuilder();
        builder.setTolerance(TOLERANCE_M);
        builder.setSites(sites.keySet());
        List<Facet> facets = new ArrayList<>();
        for (Object triangle : builder.getSubdivision().getTriangleCoordinates(false)) {
            if (triangle instanceof Coordinate[] corners) {
                facets.add(new Facet(vertex(sites, corners[0]), vertex(sites, corners[1]), vertex(sites, corners[2])));
            }
        }
        return new Terrain(List.copyOf(facets));
    }

    private static Vertex vertex(Map<Coordinate, Vertex> sites, Coordinate corner) {
        return Objects.requireNonNull(sites.get(corner));
    }

    public List<Facet> facets() {
        return facets;
    }

    public OptionalDouble levelM(PlanPoint at) {
        for (Object near : index.query(new Envelope(at.xM(), at.xM(), at.yM(), at.yM()))) {
            OptionalDouble levelM = near instanceof Facet facet ? facet.levelM(at) : OptionalDouble.empty();
            if (levelM.isPresent()) {
                return levelM;
            }
        }
        return OptionalDouble.empty();
    }
}
