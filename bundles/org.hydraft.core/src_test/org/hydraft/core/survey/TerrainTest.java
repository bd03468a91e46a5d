package org.hydraft.core.survey;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hydraft.model.geometry.PlanPoint;

class TerrainTest {
    private static final double EAST_M = 7_000_000;
    private static final double NORTH_M = 5_500_000;

    private static Terrain.Vertex onSlope(double xM, double yM) {
        return new Terrain.Vertex(EAST_M + xM, NORTH_M + yM, 100 + 0.02 * xM - 0.01 * yM);
    }

    @Property(seed = "7", tries = 30)
    void aPlaneSlopeIsExactInsideItsPointsAndUnknownOutside(@ForAll long seed) {
        Random random = new Random(seed);
        List<Terrain.Vertex> points =
                new ArrayList<>(List.of(onSlope(0, 0), onSlope(500, 0), onSlope(500, 500), onSlope(0, 500)));
        for (int i = 0; i < 60; i++) {
            points.add(onSlope(500 * random.nextDouble(), 500 * random.nextDouble()));
        }
        Terrain terrain = Terrain.triangulate(points);
        for (Terrain.Vertex at : List.of(
                onSlope(500 * random.nextDouble(), 500 * random.nextDouble()),
                onSlope(250, 0),
                onSlope(0, 250),
                onSlope(500, 500))) {
            assertEquals(
                    at.levelM(), terrain.levelM(new PlanPoint(at.xM(), at.yM())).orElseThrow(), 1e-4);
        }
        assertTrue(terrain.levelM(new PlanPoint(EAST_M - 1, NORTH_M)).isEmpty());
    }
}
