package org.hydraft.building.sheets;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.hydraft.building.model.Axonometry;
import org.hydraft.core.text.Language;
import org.hydraft.core.text.Text;
import org.hydraft.drawing.block.Legend;
import org.hydraft.drawing.block.Notes;
import org.hydraft.drawing.display.Box;
import org.hydraft.drawing.display.Drawing;
import org.hydraft.drawing.display.Label;
import org.hydraft.drawing.display.Pen;
import org.hydraft.drawing.display.Xy;
import org.hydraft.drawing.sheet.Page;
import org.hydraft.drawing.sheet.Scale;
import org.hydraft.drawing.sheet.SheetContext;
import org.hydraft.drawing.view.ScaledView;
import org.hydraft.drawing.view.Viewport;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.model.geometry.Polyline;
import org.hydraft.model.project.Link;
import org.hydraft.model.project.SpatialNode;

/** A plan or a scheme: some networks, and whatever stands on them. */
final class Picture {
    private static final List<Scale> SCALES = Scale.of(50, 100, 200, 400);
    private static final double MARGIN_MM = 28;
    /** On a scale at which a usual pipe is shorter, symbols run into each other. */
    private static final double LEAST_PIPE_MM = 14;

    /** Stands for the usual pipe on a plan that shows risers alone. */
    private static final double RISER_SPACING_M = 4;

    /** The paper of one try at a scale. */
    record Canvas(String key, Drawing drawing, Viewport viewport, Signs signs, boolean isPlan) {
        Xy at(SpatialNode node) {
            return viewport.at(isPlan ? PlanPoint.of(node) : Axonometry.of(node));
        }

        List<Xy> along(Link<?> pipe) {
            return viewport.along(course(pipe, isPlan));
        }

        void put(Signs.Sign sign, SpatialNode node) {
            signs.put(drawing.of(node), sign, at(node));
        }

        /** In line with a pipe, so far before its last node, but never beyond its middle. */
        void put(Signs.Sign sign, Link<?> pipe, double backMm) {
            List<Xy> course = along(pipe);
            Xy end = course.get(course.size() - 1);
            Xy before = course.get(course.size() - 2);
            signs.put(
                    drawing.of(pipe),
                    sign,
                    end.towards(before, Math.min(0.5, backMm / Math.max(end.distance(before), backMm))),
                    before.angleDegTo(end));
        }

        void label(String role, SpatialNode node, Text... lines) {
            drawing.of(node).label(Label.at(key + "/" + role + "/" + node.getId(), at(node), 1.5, List.of(lines)));
        }
    }

    private final String id;
    private final Text title;
    private final boolean isPlan;
    private final List<Network> networks;
    private final List<Consumer<Canvas>> layers = new ArrayList<>();
    private final List<PlanPoint> points = new ArrayList<>();
    private final List<Text> notes = new ArrayList<>();

    Picture(String id, Text title, boolean isPlan, List<Network> networks) {
        this.id = id;
        this.title = title;
        this.isPlan = isPlan;
        this.networks = networks;
        networks.forEach(network -> network.pipes().forEach(pipe -> points.addAll(course(pipe, isPlan))));
    }

    private static List<PlanPoint> course(Link<?> pipe, boolean isPlan) {
        return isPlan ? Polyline.of(pipe).points() : Axonometry.course(pipe);
    }

    Picture with(Consumer<Canvas> layer) {
        layers.add(layer);
        return this;
    }

    /** Keeps a point of the plan or the scheme in view. */
    void include(PlanPoint point) {
        points.add(point);
    }

    void note(Text note) {
        notes.add(note);
    }

    private void paint(Canvas canvas) {
        layers.forEach(layer -> layer.accept(canvas));
        for (Network network : networks) {
            network.paint(canvas.drawing(), id, canvas::along);
            network.mark(canvas.drawing(), id, canvas::along);
        }
    }

    /** Writes each elevation once, at the westernmost node that has it, and the names of the risers. */
    Picture withLevels() {
        Map<Long, SpatialNode> byLevel = new TreeMap<>();
        networks.stream()
                .flatMap(network -> network.nodes().stream())
                .sorted(Comparator.comparingDouble(node -> Axonometry.of(node).xM()))
                .forEach(node -> byLevel.putIfAbsent(Math.round(node.getElevationM() * 1000), node));
        return with(canvas -> {
            for (SpatialNode node : byLevel.values()) {
                Xy tip = canvas.at(node).plus(-7, 0);
                canvas.drawing().line(canvas.at(node), tip.plus(-2, 0), Pen.DIMENSIONS);
                canvas.signs().put(canvas.drawing(), Signs.LEVEL, tip);
                canvas.drawing()
                        .of(node)
                        .label(Label.at(
                                id + "/level/" + node.getId(),
                                tip.plus(0, 3),
                                0.3,
                                List.of(Design.level(node.getElevationM()))));
            }
            networks.forEach(network -> network.risers().forEach(riser -> canvas.drawing()
                    .label(Label.at(
                                    id + "/" + riser.name().in(Language.EN),
                                    canvas.at(riser.top()).plus(network.shiftMm()),
                                    1,
                                    List.of(riser.name()))
                            .with(Label.Trait.ON_LEADER))));
        });
    }

    private ScaledView view(Signs signs) {
        return new ScaledView(
                        id,
                        title,
                        points,
                        (drawing, viewport) -> paint(new Canvas(id, drawing, viewport, signs, isPlan)))
                .margin(MARGIN_MM);
    }

    private List<Scale> scales() {
        double[] lengthsM = networks.stream()
                .flatMap(network -> network.pipes().stream())
                .mapToDouble(pipe -> new Polyline(course(pipe, isPlan)).lengthM())
                .sorted()
                .toArray();
        double usualM = lengthsM.length == 0 ? RISER_SPACING_M : lengthsM[lengthsM.length / 2];
        return SCALES.stream()
                .filter(scale -> scale.denominator() <= 100 || scale.mm(usualM) >= LEAST_PIPE_MM)
                .toList();
    }

    List<Page> pages(SheetContext context) {
        Signs signs = new Signs();
        Scale any = SCALES.get(0);
        paint(new Canvas(id, context.newDrawing(), new Viewport(any, Xy.ORIGIN, Box.sized(0, 0, 1, 1)), signs, isPlan));
        Legend legend = new Legend();
        Set<String> seen = new HashSet<>();
        networks.stream()
                .filter(network -> seen.add(network.mark().in(Language.EN)))
                .forEach(network ->
                        legend.line(network.pen(), Text.join(" — ", List.of(network.mark(), network.meaning()))));
        ScaledView view = view(new Signs()).scales(scales()).beside(signs.explain(legend, context.language()));
        return view.beside(Notes.of(Stream.concat(Stream.of(Design.TEXTS.text("note.runs")), notes.stream())
                        .toList()))
                .pages(context);
    }
}
