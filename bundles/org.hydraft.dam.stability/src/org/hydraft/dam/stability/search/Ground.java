package org.hydraft.dam.stability.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hydraft.dam.model.section.Edge;
import org.hydraft.dam.model.section.Lines;
import org.hydraft.model.geometry.PlanPoint;

/** The ground surface, measured along itself from the left. */
final class Ground {
    private static final int MOST_CORNERS = 16;

    final List<Edge> edges;
    private final double[] startsM;
    private final double reliefM;

    Ground(List<PlanPoint> points) {
        edges = Lines.edges(points);
        startsM = new double[points.size()];
        for (int i = 0; i < edges.size(); i++) {
            startsM[i + 1] = startsM[i] + edges.get(i).lengthM();
        }
        DoubleSummaryStatistics levels =
                points.stream().mapToDouble(PlanPoint::yM).summaryStatistics();
        reliefM = levels.getMax() - levels.getMin();
    }

    /** From its lowest point to its highest. */
    double reliefM() {
        return reliefM;
    }

    /** Beyond its ends, the end. */
    PlanPoint at(double alongM) {
        int found = Arrays.binarySearch(startsM, alongM);
        int i = Math.max(0, Math.min(edges.size() - 1, found < 0 ? -found - 2 : found));
        return edges.get(i).at(Math.max(0, Math.min(1, (alongM - startsM[i]) / (startsM[i + 1] - startsM[i]))));
    }

    double alongM(PlanPoint point) {
        int nearest = IntStream.range(0, edges.size())
                .boxed()
                .min(Comparator.comparingDouble(i -> edges.get(i).distanceM(point)))
                .orElseThrow();
        return startsM[nearest]
                + edges.get(nearest).shareOf(point) * edges.get(nearest).lengthM();
    }

    /** Its sharpest corners, the middles between them, and about so many places, closest where it falls to the right. */
    double[] stations(int count) {
        List<Edge> falling = edges.stream()
                .filter(edge -> -edge.riseM() > 0.05 * edge.runM())
                .toList();
        int samples = 40 * count;
        double stepM = startsM[edges.size()] / samples;
        double[] weights = new double[samples];
        Arrays.setAll(weights, i -> {
            PlanPoint at = at((i + 0.5) * stepM);
            double awayM = falling.stream()
                    .mapToDouble(edge -> edge.distanceM(at))
                    .min()
                    .orElse(0);
            return Math.pow(1 + awayM / reliefM, -2);
        });
        Arrays.parallelPrefix(weights, Double::sum);
        DoubleStream spread = IntStream.range(0, count)
                .mapToDouble(
                        i -> stepM * Math.abs(Arrays.binarySearch(weights, (i + 0.5) / count * weights[samples - 1])));
        DoubleStream corners = IntStream.range(1, edges.size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -turn(edges.get(i - 1), edges.get(i))))
                .limit(MOST_CORNERS)
                .flatMapToDouble(i -> DoubleStream.of(startsM[i], (startsM[i - 1] + startsM[i]) / 2));
        return DoubleStream.concat(spread, corners).distinct().sorted().toArray();
    }

    private static double turn(Edge first, Edge second) {
        return Math.abs(Math.atan2(first.riseM(), first.runM()) - Math.atan2(second.riseM(), second.runM()));
    }
}
