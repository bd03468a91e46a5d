package org.hydraft.water.sheets.network;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hydraft.core.text.Text;
import org.hydraft.drawing.block.Legend;
import org.hydraft.drawing.display.Box;
import org.hydraft.drawing.display.Courses;
import org.hydraft.drawing.display.Drawing;
import org.hydraft.drawing.display.Label;
import org.hydraft.drawing.display.Pen;
import org.hydraft.drawing.display.Xy;
import org.hydraft.drawing.view.Viewport;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.water.model.network.WaterNode;
import org.hydraft.water.model.network.WaterPipe;
import org.hydraft.water.sheets.design.Design;
import org.hydraft.water.sheets.design.NodeSign;
import org.hydraft.water.sheets.design.Pens;
import org.hydraft.water.sheets.route.Leg;

/** The pipes and nodes of a plan or a map. */
final class Linework {
    private static final double NODE_MM = 0.9;
    private static final double SIGN_MM = 2.2;
    private static final double REACH_MM = 10;

    private final Design design;
    private final Map<WaterNode, NodeSign> signs = new HashMap<>();

    Linework(Design design) {
        this.design = design;
        design.nodes().forEach(node -> signs.put(node, NodeSign.of(node, design)));
    }

    NodeSign sign(WaterNode node) {
        return signs.getOrDefault(node, NodeSign.PLAIN);
    }

    double radiusMm(WaterNode node) {
        return sign(node) == NodeSign.PLAIN ? NODE_MM : SIGN_MM;
    }

    /** The nodes that have pipes, less the dead-end conduits from the sources and the tower. */
    Set<WaterNode> withoutConduits() {
        Set<WaterNode> served = new LinkedHashSet<>(design.graph().nodes());
        Deque<WaterNode> ends = new ArrayDeque<>(
                served.stream().filter(node -> sign(node) != NodeSign.PLAIN).toList());
        while (!ends.isEmpty()) {
            WaterNode end = ends.remove();
            List<WaterNode> onward = design.graph().leaving(end).stream()
                    .map(Leg::end)
                    .filter(served::contains)
                    .distinct()
                    .toList();
            boolean draws = sign(end) == NodeSign.PLAIN
                    && design.cases().stream()
                            .flatMap(solved -> solved.at(end).stream())
                            .anyMatch(result -> result.demandLps() > 0);
            if (onward.size() == 1 && !draws && served.remove(end)) {
                ends.addAll(onward);
            }
        }
        return served;
    }

    /** Gives its course on paper, between the signs of its nodes if they leave it any room. */
    List<Xy> pipe(Drawing drawing, Viewport viewport, WaterPipe pipe, Pen pen) {
        List<Xy> whole = viewport.along(design.surveyed().course(pipe));
        List<Xy> course = Courses.trimmed(whole, radiusMm(pipe.getFrom()), radiusMm(pipe.getTo()));
        drawing.of(pipe).polyline(course, pen);
        return course.isEmpty() ? whole : course;
    }

    void node(Drawing drawing, Viewport viewport, WaterNode node, String sheetId, List<Text> label) {
        Xy at = viewport.at(PlanPoint.of(node));
        sign(node).draw(drawing.of(node), at, radiusMm(node));
        drawing.of(node).label(Label.at(sheetId + "/node/" + node.getId(), at, radiusMm(node), label));
    }

    /** Adds the signs of the sources and structures among those nodes. */
    void explain(Legend legend, Collection<WaterNode> nodes) {
        nodes.stream()
                .map(this::sign)
                .filter(sign -> sign != NodeSign.PLAIN)
                .distinct()
                .sorted()
                .forEach(sign -> legend.symbol(drawing -> sign.draw(drawing, Xy.ORIGIN, SIGN_MM), sign.meaning()));
    }

    /** A split view is painted once for each part, so it pays to skip what lies outside. */
    static boolean inView(Viewport viewport, List<PlanPoint> points) {
        return viewport.window().grown(REACH_MM).intersects(Box.around(viewport.along(points)));
    }

    static void sampleNode(Drawing drawing, List<Text> label) {
        drawing.circle(Xy.ORIGIN, NODE_MM, Pens.NODES).label(Label.at("sample", Xy.ORIGIN, NODE_MM, label));
    }
}
