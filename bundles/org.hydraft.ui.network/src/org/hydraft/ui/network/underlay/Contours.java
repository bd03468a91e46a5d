package org.hydraft.ui.network.underlay;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.hydraft.core.survey.Terrain;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.ui.network.plan.Geometry;

/** The lines of equal level on a terrain. */
final class Contours {
    private static final int RGB = 0xc9a06e;
    private static final int MOST_LEVELS = 16;
    private static final double LEAST_STEP_M = 0.1;

    private Contours() {}

    static Linework of(Terrain terrain) {
        List<Terrain.Facet> facets = terrain.facets();
        DoubleSummaryStatistics levels = facets.stream()
                .flatMap(facet -> corners(facet).stream())
                .mapToDouble(Terrain.Vertex::levelM)
                .summaryStatistics();
        double stepM = Geometry.roundStep(Math.max(LEAST_STEP_M, (levels.getMax() - levels.getMin()) / MOST_LEVELS));
        List<Linework.Stroke> strokes = new ArrayList<>();
        for (Terrain.Facet facet : facets) {
            List<Terrain.Vertex> rising = corners(facet).stream()
                    .sorted(Comparator.comparingDouble(Terrain.Vertex::levelM))
                    .toList();
            Terrain.Vertex low = rising.get(0);
            Terrain.Vertex middle = rising.get(1);
            Terrain.Vertex high = rising.get(2);
            for (double count = Math.floor(low.levelM() / stepM) + 1;
                    count * stepM <= high.levelM() && low.levelM() < high.levelM();
                    count++) {
                double levelM = count * stepM;
                PlanPoint other = levelM <= middle.levelM() ? at(low, middle, levelM) : at(middle, high, levelM);
                strokes.add(Linework.Stroke.of(RGB, List.of(at(low, high, levelM), other)));
            }
        }
        return Linework.of(strokes, List.of());
    }

    private static List<Terrain.Vertex> corners(Terrain.Facet facet) {
        return List.of(facet.a(), facet.b(), facet.c());
    }

    private static PlanPoint at(Terrain.Vertex from, Terrain.Vertex to, double levelM) {
        double riseM = to.levelM() - from.levelM();
        return Geometry.between(
                new PlanPoint(from.xM(), from.yM()),
                new PlanPoint(to.xM(), to.yM()),
                riseM == 0 ? 0 : (levelM - from.levelM()) / riseM);
    }
}
