package org.hydraft.drawing.contour;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hydraft.core.survey.Terrain;
import org.hydraft.core.survey.Terrain.Vertex;
import org.hydraft.drawing.contour.NetworkSurface.Edge;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.model.geometry.Polyline;
import org.junit.jupiter.api.Test;

class IsolinesTest {
    private static List<Edge> ring(Vertex... corners) {
        return IntStream.range(0, corners.length)
                .mapToObj(i -> new Edge(corners[i], corners[(i + 1) % corners.length]))
                .toList();
    }

    @Test
    void cutsAPlaneIntoStraightLines() {
        List<Edge> square =
                ring(new Vertex(0, 0, 0.5), new Vertex(100, 0, 3.5), new Vertex(100, 90, 3.5), new Vertex(0, 90, 0.5));

        List<Isoline> lines = Isolines.of(NetworkSurface.of(square), 1);

        assertEquals(List.of(1.0, 2.0, 3.0), lines.stream().map(Isoline::level).toList());
        for (Isoline line : lines) {
            line.points().forEach(point -> assertEquals((line.level() - 0.5) / 0.03, point.xM(), 1e-9));
            assertEquals(90, new Polyline(line.points()).lengthM(), 1e-9);
        }
    }

    @Test
    void closesRoundAHillAndIgnoresItsVeryTop() {
        List<Vertex> hill = List.of(
                new Vertex(-10, -10, 0),
                new Vertex(10, -10, 0),
                new Vertex(10, 10, 0),
                new Vertex(-10, 10, 0),
                new Vertex(0, 0, 2));

        List<Isoline> lines = Isolines.of(Terrain.triangulate(hill).facets(), 1);

        assertEquals(1, lines.size());
        assertEquals(40, new Polyline(lines.get(0).points()).lengthM(), 1e-9);
    }

    @Test
    void crossesALongLineWhereItsLevelIs() {
        Vertex west = new Vertex(0, 0, 0);
        Vertex east = new Vertex(100, 0, 10);
        List<Edge> lines = new ArrayList<>(ring(west, new Vertex(50, 20, 9), east, new Vertex(50, -20, 9)));
        lines.add(new Edge(west, east));

        List<Isoline> found = Isolines.at(NetworkSurface.of(lines), 4);

        assertTrue(found.get(0).points().stream().anyMatch(point -> point.distanceM(new PlanPoint(40, 0)) < 1e-9));
    }

    @Test
    void smoothingKeepsAPlaneAndAddsNoPeaks() {
        List<Edge> plane =
                ring(new Vertex(0, 0, 0), new Vertex(100, 10, 10), new Vertex(80, 90, 8), new Vertex(-10, 70, -1));
        List<Edge> saddle =
                ring(new Vertex(0, 0, -1), new Vertex(100, 0, 1), new Vertex(100, 100, -1), new Vertex(0, 100, 1));

        NetworkSurface.smooth(plane)
                .forEach(facet -> assertEquals(facet.a().xM() / 10, facet.a().levelM(), 1e-3));
        // The harmonic surface over this ring is the product of its two coordinates.
        NetworkSurface.smooth(saddle).stream()
                .map(Terrain.Facet::a)
                .forEach(at -> assertEquals(-(at.xM() - 50) * (at.yM() - 50) / 2500, at.levelM(), 0.01));
    }

    @Test
    void findsNoSurfaceOverOneStraightLine() {
        assertEquals(
                List.of(),
                Isolines.of(NetworkSurface.of(ring(new Vertex(0, 0, 0), new Vertex(5, 0, 3), new Vertex(9, 0, 7))), 1));
    }

    @Test
    void choosesRoundIntervals() {
        assertEquals(1, Isolines.interval(11.6, 15));
        assertEquals(2, Isolines.interval(26, 15));
        assertEquals(0.01, Isolines.interval(0, 15));
    }
}
