package org.hydraft.dam.seepage.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hydraft.dam.model.section.Edge;
import org.hydraft.dam.model.section.Lines;
import org.hydraft.dam.model.section.Section;
import org.hydraft.dam.model.section.Zone;
import org.hydraft.model.geometry.PlanPoint;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.triangulate.IncrementalDelaunayTriangulator;
import org.locationtech.jts.triangulate.quadedge.QuadEdgeSubdivision;
import org.locationtech.jts.triangulate.quadedge.Vertex;

/** Meshes the soils that seep. Inner nodes are the centres of a graded quadtree. */
public final class Mesher {
    private static final int MOST_ATTEMPTS = 6;

    private final Section section;
    private final List<Edge> edges;
    private final List<PlanPoint> corners;
    private final double areaM2;
    private final Envelope extent = new Envelope();

    /** @param levelsM of the water, at each of which the edges get a node */
    public Mesher(Section section, double... levelsM) {
        this.section = section;
        List<Zone> seeping =
                section.zones().stream().filter(zone -> zone.soil().seeps()).toList();
        Set<Edge> own = seeping.stream().flatMap(zone -> zone.edges().stream()).collect(Collectors.toSet());
        List<Edge> pieces = section.edges().stream()
                .filter(edge -> own.contains(edge) || own.contains(edge.reversed()))
                .toList();
        for (double levelM : levelsM) {
            pieces = pieces.stream().flatMap(edge -> cutAt(edge, levelM)).toList();
        }
        edges = pieces;
        corners = edges.stream()
                .flatMap(edge -> Stream.of(edge.from(), edge.to()))
                .distinct()
                .toList();
        corners.forEach(corner -> extent.expandToInclude(corner.xM(), corner.yM()));
        areaM2 = seeping.stream().mapToDouble(Zone::areaM2).sum();
    }

    private static Stream<Edge> cutAt(Edge edge, double levelM) {
        return edge.atLevel(levelM)
                .filter(at -> Math.min(at.distanceM(edge.from()), at.distanceM(edge.to())) > 1e-4)
                .map(at -> Stream.of(new Edge(edge.from(), at), new Edge(at, edge.to())))
                .orElse(Stream.of(edge));
    }

    /**
     * A mesh of about so many nodes.
     *
     * @param surface points along the free surface, as far as it is known
     * @throws IllegalStateException if the triangles cannot be made to follow the edges
     */
    public Mesh mesh(int nodes, List<PlanPoint> surface) {
        Sizing sizing = new Sizing(Math.sqrt(areaM2 / nodes) * 1.5, corners, surface);
        sizing = sizing.scaled(Math.sqrt(Math.max(0.5, innerNodes(sizing).size() / (0.9 * nodes))));
        List<PlanPoint> inner = innerNodes(sizing);
        Borders borders = new Borders(edges, sizing);
        for (int attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
            List<PlanPoint> points = Stream.concat(
                            borders.nodes().stream(), inner.stream().filter(borders::admit))
                    .toList();
            List<List<PlanPoint>> triangles = triangulate(points);
            Set<Edge> sides = new HashSet<>();
            triangles.forEach(triangle -> sides.addAll(Lines.around(triangle)));
            List<Edge> missed = borders.pieces().stream()
                    .filter(piece -> !sides.contains(piece) && !sides.contains(piece.reversed()))
                    .toList();
            if (missed.isEmpty()) {
                return assemble(triangles);
            }
            borders.halve(missed);
        }
        throw new IllegalStateException("the mesh cannot follow the edges of the zones");
    }

    private Optional<Zone> seepingAt(double xM, double yM) {
        return section.zoneAt(xM, yM).filter(zone -> zone.soil().seeps());
    }

    private List<PlanPoint> innerNodes(Sizing sizing) {
        List<PlanPoint> nodes = new ArrayList<>();
        double blockM = 4 * sizing.largestM();
        for (double xM = extent.getMinX(); xM < extent.getMaxX(); xM += blockM) {
            for (double yM = extent.getMinY(); yM < extent.getMaxY(); yM += blockM) {
                Sizing local = sizing.within(new Envelope(xM, xM + blockM, yM, yM + blockM));
                fill(xM + blockM / 2, yM + blockM / 2, blockM, local, nodes);
            }
        }
        return nodes;
    }

    private void fill(double xM, double yM, double sideM, Sizing sizing, List<PlanPoint> nodes) {
        if (sideM > 1.4 * sizing.atM(xM, yM)) {
            for (int quarter = 0; quarter < 4; quarter++) {
                fill(
                        xM + (quarter / 2 - 0.5) * sideM / 2,
                        yM + (quarter % 2 - 0.5) * sideM / 2,
                        sideM / 2,
                        sizing,
                        nodes);
            }
        } else if (seepingAt(xM, yM).isPresent()) {
            nodes.add(new PlanPoint(xM, yM));
        }
    }

    /** With the triangles of the frame left out. */
    private List<List<PlanPoint>> triangulate(List<PlanPoint> points) {
        var subdivision = new QuadEdgeSubdivision(extent, 1e-8);
        var triangulator = new IncrementalDelaunayTriangulator(subdivision);
        triangulator.forceConvex(false);
        points.forEach(point -> triangulator.insertSite(new Vertex(point.xM(), point.yM())));
        List<List<PlanPoint>> triangles = new ArrayList<>();
        subdivision.visitTriangles(
                sides -> triangles.add(List.of(
                        point(sides[0].orig().getCoordinate()),
                        point(sides[1].orig().getCoordinate()),
                        point(sides[2].orig().getCoordinate()))),
                false);
        return triangles;
    }

    private static PlanPoint point(Coordinate at) {
        return new PlanPoint(at.x, at.y);
    }

    private Mesh assemble(List<List<PlanPoint>> triangles) {
        Map<PlanPoint, Integer> numbers = new LinkedHashMap<>();
        List<int[]> kept = new ArrayList<>();
        List<Zone> zones = new ArrayList<>();
        for (List<PlanPoint> triangle : triangles) {
            Edge side = new Edge(triangle.get(0), triangle.get(1));
            PlanPoint centre = new Edge(side.at(0.5), triangle.get(2)).at(1.0 / 3);
            Optional<Zone> zone = seepingAt(centre.xM(), centre.yM());
            if (zone.isPresent() && side.offsetM(triangle.get(2)) > 1e-9) {
                int[] nodes = new int[3];
                Arrays.setAll(nodes, corner -> numbers.computeIfAbsent(triangle.get(corner), key -> numbers.size()));
                kept.add(nodes);
                zones.add(zone.get());
            }
        }
        return new Mesh(List.copyOf(numbers.keySet()), kept, zones);
    }
}
