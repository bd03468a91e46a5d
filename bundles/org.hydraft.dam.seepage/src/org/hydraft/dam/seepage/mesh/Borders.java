package org.hydraft.dam.seepage.mesh;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hydraft.dam.model.section.Edge;
import org.hydraft.dam.model.section.Lines;
import org.hydraft.model.geometry.PlanPoint;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * The edges of the zones, cut into pieces whose diametral circles hold no node. Such pieces are edges of the Delaunay
 * triangulation and face no obtuse angle, so that no conductance between nodes is negative.
 */
final class Borders {
    private static final int MOST_ROUNDS = 40;
    private static final double SHORTEST_M = 1e-5;

    private List<Edge> pieces = new ArrayList<>();
    private STRtree circles = new STRtree();

    Borders(List<Edge> edges, Sizing sizing) {
        edges.forEach(edge -> divide(edge, sizing));
        clear();
    }

    private void divide(Edge edge, Sizing sizing) {
        List<Double> shares = new ArrayList<>(List.of(0.0));
        double lengthM = edge.lengthM();
        for (double share = 0; share < 1; shares.add(share)) {
            PlanPoint at = edge.at(share);
            share += sizing.atM(at.xM(), at.yM()) / lengthM;
        }
        double reached = shares.get(shares.size() - 1);
        pieces.addAll(Lines.edges(
                shares.stream().map(share -> edge.at(share / reached)).toList()));
    }

    /** Cuts a piece at the foot of a node in its circle. Unlike halving, this ends at once in sharp corners. */
    private void clear() {
        for (int round = 0; round < MOST_ROUNDS; round++) {
            index();
            Map<Edge, PlanPoint> cuts = new HashMap<>();
            for (PlanPoint node : nodes()) {
                for (Edge piece : around(node)) {
                    PlanPoint foot = piece.at(piece.shareOf(node));
                    if (reach(piece, node) < 1 - 1e-6
                            && Math.min(foot.distanceM(piece.from()), foot.distanceM(piece.to())) > SHORTEST_M) {
                        cuts.putIfAbsent(piece, foot);
                    }
                }
            }
            if (cuts.isEmpty()) {
                return;
            }
            cut(cuts);
        }
        index();
    }

    private void cut(Map<Edge, PlanPoint> cuts) {
        pieces = pieces.stream()
                .flatMap(piece -> {
                    PlanPoint at = cuts.get(piece);
                    return at == null
                            ? Stream.of(piece)
                            : Stream.of(new Edge(piece.from(), at), new Edge(at, piece.to()));
                })
                .toList();
    }

    void halve(List<Edge> missed) {
        cut(missed.stream()
                .collect(Collectors.toMap(piece -> piece, piece -> piece.at(0.5), (first, second) -> first)));
        clear();
    }

    private void index() {
        circles = new STRtree();
        for (Edge piece : pieces) {
            PlanPoint middle = piece.at(0.5);
            Envelope box = new Envelope(middle.xM(), middle.xM(), middle.yM(), middle.yM());
            box.expandBy(0.7 * piece.lengthM());
            circles.insert(box, piece);
        }
    }

    private List<Edge> around(PlanPoint point) {
        List<Edge> found = new ArrayList<>();
        circles.query(new Envelope(point.xM(), point.xM(), point.yM(), point.yM()), item -> found.add((Edge) item));
        return found;
    }

    /** The distance from the middle of a piece, in its half lengths. */
    private static double reach(Edge piece, PlanPoint point) {
        return 2 * new Edge(piece.at(0.5), point).lengthM() / piece.lengthM();
    }

    /** Whether an inner node may stand there. */
    boolean admit(PlanPoint point) {
        return around(point).stream().noneMatch(piece -> reach(piece, point) < 1.3);
    }

    List<Edge> pieces() {
        return pieces;
    }

    List<PlanPoint> nodes() {
        return pieces.stream()
                .flatMap(piece -> Stream.of(piece.from(), piece.to()))
                .distinct()
                .toList();
    }
}
