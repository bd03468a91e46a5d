package org.hydraft.drawing.contour;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hydraft.core.survey.Terrain;
import org.hydraft.core.survey.Terrain.Facet;
import org.hydraft.core.survey.Terrain.Vertex;
import org.hydraft.drawing.display.Courses;
import org.hydraft.drawing.display.Decimals;
import org.hydraft.drawing.display.Drawing;
import org.hydraft.drawing.display.Label;
import org.hydraft.drawing.display.Lettering;
import org.hydraft.drawing.display.Pen;
import org.hydraft.drawing.display.Xy;
import org.hydraft.drawing.view.Viewport;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.model.geometry.Polyline;

/** Traces lines of equal level by linear interpolation over triangles. */
public final class Isolines {
    /** A long line repeats its level about so often. */
    private static final double LABELLED_MM = 300;

    private static final double LEAST_INTERVAL = 0.01;

    /** An edge that a level crosses. A corner exactly on the level counts as above it, so that lines never fork. */
    private record Crossing(Vertex below, Vertex above) {
        PlanPoint at(double level) {
            double share = (level - below.levelM()) / (above.levelM() - below.levelM());
            return new PlanPoint(
                    below.xM() + share * (above.xM() - below.xM()), below.yM() + share * (above.yM() - below.yM()));
        }
    }

    private Isolines() {}

    /** The least interval of 1, 2 or 5 times a power of ten that cuts the range into no more than so many steps. */
    public static double interval(double range, int mostSteps) {
        double least = Math.max(LEAST_INTERVAL, range / mostSteps);
        double decade = Math.pow(10, Math.floor(Math.log10(least)));
        return DoubleStream.of(1, 2, 5)
                .map(factor -> factor * decade)
                .filter(step -> step >= least)
                .findFirst()
                .orElse(10 * decade);
    }

    /** The lines at every multiple of the interval, from the lowest. */
    public static List<Isoline> of(List<Facet> facets, double interval) {
        DoubleSummaryStatistics levels = facets.stream()
                .flatMap(facet -> Stream.of(facet.a(), facet.b(), facet.c()))
                .mapToDouble(Vertex::levelM)
                .summaryStatistics();
        List<Isoline> lines = new ArrayList<>();
        for (double step = Math.ceil(levels.getMin() / interval); step * interval <= levels.getMax(); step++) {
            lines.addAll(at(facets, step * interval));
        }
        return lines;
    }

    /** The contours of the ground, in no more than so many steps of half a metre or more. */
    public static List<Isoline> ofGround(Terrain terrain, int mostSteps) {
        DoubleSummaryStatistics levelsM = terrain.facets().stream()
                .flatMap(facet -> Stream.of(facet.a(), facet.b(), facet.c()))
                .mapToDouble(Terrain.Vertex::levelM)
                .summaryStatistics();
        return of(terrain.facets(), Math.max(0.5, interval(levelsM.getMax() - levelsM.getMin(), mostSteps)));
    }

    /** Each with its level in a gap; the keys of the labels start with the one given. */
    public static void paint(Drawing drawing, Viewport viewport, List<Isoline> lines, String key, Pen pen) {
        for (int i = 0; i < lines.size(); i++) {
            List<Xy> course = viewport.along(lines.get(i).points());
            drawing.polyline(course, pen);
            double lengthMm = viewport.scale().mm(new Polyline(lines.get(i).points()).lengthM());
            int parts = (int) Math.max(1, lengthMm / LABELLED_MM);
            for (int part = 0; part < parts; part++) {
                List<Xy> stretch = parts == 1
                        ? course
                        : Courses.part(course, part * lengthMm / parts, (part + 1) * lengthMm / parts);
                drawing.label(Label.inGap(
                                key + "/" + i + (part == 0 ? "" : "/" + part),
                                stretch,
                                Decimals.brief(lines.get(i).level()))
                        .lettered(Lettering.NORMAL.pen(pen)));
            }
        }
    }

    /** The lines of one level. */
    public static List<Isoline> at(List<Facet> facets, double level) {
        Map<Crossing, List<Crossing>> joins = new LinkedHashMap<>();
        for (Facet facet : facets) {
            List<Crossing> ends = crossings(facet, level);
            for (int i = 0; i < ends.size(); i++) {
                joins.computeIfAbsent(ends.get(i), end -> new ArrayList<>()).add(ends.get(1 - i));
            }
        }
        // Open lines are followed from an end; what then remains is closed.
        List<Crossing> starts = new ArrayList<>(joins.keySet());
        starts.sort(Comparator.comparing(
                start -> joins.getOrDefault(start, List.of()).size()));
        List<Isoline> lines = new ArrayList<>();
        for (Crossing start : starts) {
            List<PlanPoint> points = follow(joins, start, level);
            if (points.size() > 1) {
                lines.add(new Isoline(level, points));
            }
        }
        return lines;
    }

    private static List<Crossing> crossings(Facet facet, double level) {
        List<Vertex> corners = List.of(facet.a(), facet.b(), facet.c());
        return corners.stream()
                .filter(corner -> corner.levelM() < level)
                .flatMap(below -> corners.stream()
                        .filter(corner -> corner.levelM() >= level)
                        .map(above -> new Crossing(below, above)))
                .toList();
    }

    private static List<PlanPoint> follow(Map<Crossing, List<Crossing>> joins, Crossing start, double level) {
        List<PlanPoint> points = new ArrayList<>(List.of(start.at(level)));
        Crossing at = start;
        while (!Objects.requireNonNull(joins.get(at)).isEmpty()) {
            Crossing next = Objects.requireNonNull(joins.get(at)).remove(0);
            Objects.requireNonNull(joins.get(next)).remove(at);
            if (next.at(level).distanceM(points.get(points.size() - 1)) > 1e-6) {
                points.add(next.at(level));
            }
            at = next;
        }
        return points;
    }
}
