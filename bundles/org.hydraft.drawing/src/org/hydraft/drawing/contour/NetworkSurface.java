package org.hydraft.drawing.contour;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hydraft.core.survey.Terrain;
import org.hydraft.core.survey.Terrain.Facet;
import org.hydraft.core.survey.Terrain.Vertex;
import org.hydraft.model.geometry.PlanPoint;

/**
 * Triangulates levels that are known along lines, such as the heads along pipes. The lines become edges of the
 * triangles, so an isoline crosses each of them where its level really is.
 */
public final class NetworkSurface {
    /** Lines that cross each other can never both be edges, so the halving has an end. */
    private static final int MOST_HALVINGS = 4;

    private static final int MOST_SMOOTHED_FACETS = 300;

    /** A border triangle that is blunter than 110 degrees spans a bay in which nothing is known. */
    private static final double BLUNT_COSINE = Math.cos(Math.toRadians(110));

    /** A straight piece along which the level changes evenly. */
    public record Edge(Vertex from, Vertex to) {
        private Set<PlanPoint> ends() {
            return Set.copyOf(List.of(new PlanPoint(from.xM(), from.yM()), new PlanPoint(to.xM(), to.yM())));
        }

        Vertex at(double share) {
            return new Vertex(
                    from.xM() + share * (to.xM() - from.xM()),
                    from.yM() + share * (to.yM() - from.yM()),
                    from.levelM() + share * (to.levelM() - from.levelM()));
        }

        private Stream<Edge> halves() {
            Vertex middle = at(0.5);
            return Stream.of(new Edge(from, middle), new Edge(middle, to));
        }

        double lengthM() {
            return Math.hypot(to.xM() - from.xM(), to.yM() - from.yM());
        }
    }

    private NetworkSurface() {}

    /** Empty where the lines span no area. */
    public static List<Facet> of(List<Edge> lines) {
        List<Edge> pieces = lines;
        List<Facet> facets = triangulate(pieces);
        for (int round = 0; round < MOST_HALVINGS && !facets.isEmpty(); round++) {
            Map<Set<PlanPoint>, List<Facet>> sides = bySide(facets);
            List<Edge> finer = pieces.stream()
                    .flatMap(piece -> sides.containsKey(piece.ends()) ? Stream.of(piece) : piece.halves())
                    .toList();
            if (finer.size() == pieces.size()) {
                break;
            }
            pieces = finer;
            facets = triangulate(pieces);
        }
        return withoutBays(facets, pieces.stream().map(Edge::ends).collect(Collectors.toSet()));
    }

    /** The same with curved isolines between the lines. A dense network needs none, and is left as it is. */
    public static List<Facet> smooth(List<Edge> lines) {
        List<Facet> coarse = of(lines);
        if (coarse.isEmpty() || coarse.size() > MOST_SMOOTHED_FACETS) {
            return coarse;
        }
        Map<Set<PlanPoint>, List<Facet>> bySide = bySide(coarse);
        Stream<Edge> border = coarse.stream()
                .flatMap(facet -> sides(facet).stream())
                .filter(side -> bySide.getOrDefault(side.ends(), List.of()).size() == 1);
        return Membrane.over(coarse, Stream.concat(lines.stream(), border).toList());
    }

    private static List<Facet> triangulate(List<Edge> pieces) {
        return Terrain.triangulate(pieces.stream()
                        .flatMap(piece -> Stream.of(piece.from, piece.to))
                        .toList())
                .facets();
    }

    private static List<Edge> sides(Facet facet) {
        return List.of(new Edge(facet.a(), facet.b()), new Edge(facet.b(), facet.c()), new Edge(facet.c(), facet.a()));
    }

    private static Map<Set<PlanPoint>, List<Facet>> bySide(List<Facet> facets) {
        Map<Set<PlanPoint>, List<Facet>> bySide = new HashMap<>();
        for (Facet facet : facets) {
            sides(facet).forEach(side -> bySide.computeIfAbsent(side.ends(), ends -> new ArrayList<>())
                    .add(facet));
        }
        return bySide;
    }

    private static List<Facet> withoutBays(List<Facet> facets, Set<Set<PlanPoint>> known) {
        List<Facet> kept = new ArrayList<>(facets);
        boolean shrunk = true;
        while (shrunk) {
            Map<Set<PlanPoint>, List<Facet>> bySide = bySide(kept);
            shrunk = kept.removeIf(facet -> spansBay(
                    facet,
                    side -> !known.contains(side.ends())
                            && bySide.getOrDefault(side.ends(), List.of()).size() == 1));
        }
        return kept;
    }

    private static boolean spansBay(Facet facet, Predicate<Edge> isOpen) {
        List<Edge> sides = sides(facet).stream()
                .sorted(Comparator.comparingDouble(Edge::lengthM))
                .toList();
        double a = sides.get(0).lengthM();
        double b = sides.get(1).lengthM();
        double c = sides.get(2).lengthM();
        return isOpen.test(sides.get(2)) && a * a + b * b - c * c < 2 * a * b * BLUNT_COSINE;
    }
}
