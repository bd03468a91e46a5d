package org.hydraft.dam.sheets;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.hydraft.core.survey.Terrain.Facet;
import org.hydraft.core.survey.Terrain.Vertex;
import org.hydraft.dam.model.water.FlowNet;
import org.hydraft.drawing.contour.Isoline;
import org.hydraft.drawing.contour.Isolines;
import org.hydraft.drawing.display.Decimals;
import org.hydraft.drawing.display.Drawing;
import org.hydraft.drawing.display.Label;
import org.hydraft.drawing.mark.Marks;
import org.hydraft.drawing.view.Viewport;
import org.hydraft.model.geometry.PlanPoint;

/** Draws a solution of seepage. */
public record FlowPainter(Drawing drawing, Viewport view, FlowNet net) {
    private static final int MOST_DROPS = 14;

    /** The head that is lost from one equipotential to the next. */
    public static double dropM(FlowNet net) {
        DoubleSummaryStatistics heads =
                net.wetMesh().stream().mapToDouble(facet -> facet.a().levelM()).summaryStatistics();
        return Isolines.interval(Math.max(0.01, heads.getMax() - heads.getMin()), MOST_DROPS);
    }

    public void mesh() {
        for (Facet facet : net.mesh()) {
            drawing.polygon(
                    Stream.<Vertex>of(facet.a(), facet.b(), facet.c())
                            .map(at -> view.at(at.xM(), at.yM()))
                            .toList(),
                    Pens.MESH);
        }
    }

    /** Without those at the levels of the two pools, which only follow the ground. */
    public List<Isoline> equipotentials() {
        List<Isoline> lines = Isolines.of(net.wetMesh(), dropM(net)).stream()
                .filter(line -> line.level() < net.upstreamM() - 1e-3 && line.level() > net.downstreamM() + 1e-3)
                .toList();
        lines.forEach(line -> drawing.polyline(view.along(line.points()), Pens.EQUIPOTENTIAL));
        return lines;
    }

    /** The longest line of each head gets its figure. */
    void label(List<Isoline> lines, String key) {
        Map<Double, Isoline> longest = new TreeMap<>();
        lines.forEach(line -> longest.merge(
                line.level(),
                line,
                (one, other) -> one.points().size() > other.points().size() ? one : other));
        longest.forEach((headM, line) -> drawing.label(
                Label.along(key + "/head/" + headM, view.along(line.points()), 0.3, List.of(Decimals.brief(headM)))));
    }

    public void flowLines() {
        for (List<PlanPoint> line : net.flowLines()) {
            drawing.polyline(view.along(line), Pens.FLOW);
            Marks.flowArrow(drawing, view.along(line), true, Pens.FLOW);
        }
    }

    public void phreaticLine() {
        net.phreatic().forEach(line -> drawing.polyline(view.along(line), Pens.PHREATIC));
    }
}
