package org.hydraft.ui.network.underlay;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.hydraft.core.survey.Terrain;
import org.hydraft.drawing.contour.Isoline;
import org.hydraft.drawing.contour.Isolines;

/** The lines of equal level on a terrain. */
final class Contours {
    private static final int RGB = 0xc9a06e;
    private static final int MOST_LEVELS = 16;

    private Contours() {}

    static Linework of(Terrain terrain) {
        List<Terrain.Facet> facets = terrain.facets();
        if (facets.isEmpty()) {
            return Linework.NONE;
        }
        DoubleSummaryStatistics levels = facets.stream()
                .flatMap(facet -> Stream.of(facet.a(), facet.b(), facet.c()))
                .mapToDouble(Terrain.Vertex::levelM)
                .summaryStatistics();
        List<Isoline> lines = Isolines.of(facets, Isolines.interval(levels.getMax() - levels.getMin(), MOST_LEVELS));
        return Linework.of(
                lines.stream()
                        .map(line -> Linework.Stroke.of(RGB, line.points()))
                        .toList(),
                List.of());
    }
}
