package org.hydraft.water.sheets.network;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydraft.core.survey.Terrain.Facet;
import org.hydraft.core.survey.Terrain.Vertex;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.drawing.block.Legend;
import org.hydraft.drawing.block.Notes;
import org.hydraft.drawing.contour.Isoline;
import org.hydraft.drawing.contour.Isolines;
import org.hydraft.drawing.contour.NetworkSurface;
import org.hydraft.drawing.contour.NetworkSurface.Edge;
import org.hydraft.drawing.display.Courses;
import org.hydraft.drawing.display.Decimals;
import org.hydraft.drawing.display.Drawing;
import org.hydraft.drawing.display.LineType;
import org.hydraft.drawing.display.Pen;
import org.hydraft.drawing.display.Xy;
import org.hydraft.drawing.sheet.Scale;
import org.hydraft.drawing.view.ScaledView;
import org.hydraft.drawing.view.Viewport;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.model.geometry.Polyline;
import org.hydraft.water.model.network.WaterNode;
import org.hydraft.water.model.network.WaterPipe;
import org.hydraft.water.model.results.NodeResult;
import org.hydraft.water.sheets.design.Design;
import org.hydraft.water.sheets.design.NodeSign;
import org.hydraft.water.sheets.design.Pens;
import org.hydraft.water.sheets.design.Scales;
import org.hydraft.water.sheets.design.SolvedCase;

/** Lines of equal head over the part of the network that serves consumers. */
final class HeadMap {
    private static final Messages TEXTS = Messages.of(HeadMap.class);
    private static final int MOST_LINES = 20;

    /** The figures of more would hide the lines, and the schemes have them all. */
    private static final int MOST_LABELLED_NODES = 120;

    private static final double STUB_MM = 12;
    /** Of a typical pipe on paper. */
    private static final double LEAST_PIPE_MM = 8;

    private static final Pen PIPES = Pens.PIPES.weight(0.35).colour(Pen.BLACK);

    /** What is mapped. */
    enum Quantity {
        LEVELS(NodeResult::headM, Pen.BLUE),
        FREE_HEADS(NodeResult::freeHeadM, Pen.RED);

        private final ToDoubleFunction<NodeResult> metres;
        private final Pen pen;

        Quantity(ToDoubleFunction<NodeResult> metres, int colour) {
            this.metres = metres;
            this.pen = Pens.HEADS.weight(0.35).colour(colour).inBackground();
        }

        private String key() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    private final Design design;
    private final SolvedCase solved;
    private final Quantity quantity;
    private final Linework linework;
    private final String id;
    private final Set<WaterNode> nodes;
    private final List<WaterPipe> pipes;

    HeadMap(Design design, SolvedCase solved, Quantity quantity) {
        this.design = design;
        this.solved = solved;
        this.quantity = quantity;
        this.linework = new Linework(design);
        this.id = quantity.key() + "-" + solved.id();
        // Nothing is known of the heads in the open land beside a conduit.
        this.nodes = linework.withoutConduits();
        nodes.removeIf(node -> solved.at(node).isEmpty());
        this.pipes = design.pipes().stream()
                .filter(pipe -> nodes.contains(pipe.getFrom()) && nodes.contains(pipe.getTo()))
                .toList();
    }

    private double valueM(WaterNode node) {
        return quantity.metres.applyAsDouble(solved.at(node).orElseThrow());
    }

    /** Empty where the pipes span no area, or the heads are all but equal. */
    Optional<ScaledView> view() {
        List<Facet> surface =
                NetworkSurface.smooth(pipes.stream().flatMap(this::edges).toList());
        DoubleSummaryStatistics valuesM =
                nodes.stream().mapToDouble(this::valueM).summaryStatistics();
        double intervalM = Isolines.interval(valuesM.getMax() - valuesM.getMin(), MOST_LINES);
        List<Isoline> lines = Isolines.of(surface, intervalM);
        if (lines.isEmpty()) {
            return Optional.empty();
        }
        List<PlanPoint> points = pipes.stream()
                .flatMap(pipe -> design.surveyed().course(pipe).stream())
                .toList();
        Text title = TEXTS.text(quantity.key() + ".title", solved.name());
        return Optional.of(new ScaledView(id, title, points, (drawing, viewport) -> paint(drawing, viewport, lines))
                .scales(Scales.showing(Scale.PLANS, design.surveyed().pipeLengthM(0.5), LEAST_PIPE_MM))
                .northArrow()
                .beside(legend(intervalM))
                .beside(Notes.of(List.of(
                        TEXTS.text("map.note.range", valuesM.getMin(), valuesM.getMax()),
                        TEXTS.text("map.note.method")))));
    }

    private Stream<Edge> edges(WaterPipe pipe) {
        List<PlanPoint> course = design.surveyed().course(pipe);
        double wholeM = new Polyline(course).lengthM();
        double fromM = valueM(pipe.getFrom());
        double riseM = valueM(pipe.getTo()) - fromM;
        List<Vertex> vertices = new ArrayList<>();
        double runM = 0;
        for (int i = 0; i < course.size() && wholeM > 0; i++) {
            runM += course.get(Math.max(0, i - 1)).distanceM(course.get(i));
            vertices.add(new Vertex(course.get(i).xM(), course.get(i).yM(), fromM + riseM * runM / wholeM));
        }
        return IntStream.range(1, vertices.size()).mapToObj(i -> new Edge(vertices.get(i - 1), vertices.get(i)));
    }

    private void paint(Drawing drawing, Viewport viewport, List<Isoline> lines) {
        boolean dense = nodes.size() > MOST_LABELLED_NODES;
        for (WaterPipe pipe : pipes) {
            if (dense) {
                drawing.of(pipe)
                        .polyline(
                                viewport.along(design.surveyed().course(pipe)),
                                PIPES.weight(0.18).inBackground());
            } else {
                linework.pipe(drawing, viewport, pipe, PIPES);
            }
        }
        for (WaterNode node : nodes) {

            if (!dense || solved.dictates(node) || linework.sign(node) != NodeSign.PLAIN) {
                linework.node(
                        drawing, viewport, node, id, List.of(Text.of(node.getId()), Decimals.fixed(valueM(node), 2)));
            }
            if (solved.dictates(node)) {
                drawing.of(node).circle(viewport.at(PlanPoint.of(node)), linework.radiusMm(node) + 1, Pens.ALERTS);
            }
            design.graph().leaving(node).stream()
                    .filter(leg -> !nodes.contains(leg.end()))
                    .forEach(leg -> drawing.of(leg.pipe())
                            .polyline(
                                    Courses.part(viewport.along(leg.course()), linework.radiusMm(node), STUB_MM),
                                    PIPES.type(LineType.DASHED)));
        }
        Isolines.paint(drawing, viewport, lines, id + "/isoline", quantity.pen);
    }

    private Legend legend(double intervalM) {
        Legend legend = new Legend()
                .line(quantity.pen, TEXTS.text(quantity.key() + ".legend.line", intervalM))
                .line(PIPES, TEXTS.text("map.legend.pipe", Pens.MARK))
                .symbol(
                        drawing -> Linework.sampleNode(drawing, List.of()),
                        TEXTS.text(quantity.key() + ".legend.node"));
        if (pipes.size() < design.pipes().size()) {
            legend.line(PIPES.type(LineType.DASHED), TEXTS.text("map.legend.stub"));
        }
        linework.explain(legend, nodes);
        if (nodes.stream().anyMatch(solved::dictates)) {
            legend.symbol(
                    drawing -> Linework.sampleNode(drawing.circle(Xy.ORIGIN, 1.9, Pens.ALERTS), List.of()),
                    TEXTS.text("legend.dictating"));
        }
        return legend;
    }
}
