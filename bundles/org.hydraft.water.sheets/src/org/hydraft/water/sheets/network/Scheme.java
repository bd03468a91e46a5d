package org.hydraft.water.sheets.network;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.drawing.block.Legend;
import org.hydraft.drawing.block.Notes;
import org.hydraft.drawing.display.Courses;
import org.hydraft.drawing.display.Decimals;
import org.hydraft.drawing.display.Drawing;
import org.hydraft.drawing.display.Label;
import org.hydraft.drawing.display.Lettering;
import org.hydraft.drawing.display.LineType;
import org.hydraft.drawing.display.Pen;
import org.hydraft.drawing.display.Xy;
import org.hydraft.drawing.mark.Marks;
import org.hydraft.drawing.view.ScaledView;
import org.hydraft.drawing.view.Viewport;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.water.model.network.WaterNode;
import org.hydraft.water.model.network.WaterPipe;
import org.hydraft.water.model.results.NodeResult;
import org.hydraft.water.sheets.design.Design;
import org.hydraft.water.sheets.design.NodeSign;
import org.hydraft.water.sheets.design.Pens;
import org.hydraft.water.sheets.design.SolvedCase;
import org.hydraft.water.sheets.layout.Layout;

/** One calculation scheme: the network, not to scale, with the figures of a case on its pipes, nodes and rings. */
final class Scheme {
    private static final Messages TEXTS = Messages.of(Scheme.class);
    private static final double NODE_MM = 3;
    private static final double DICTATING_MM = 4;
    private static final double ARROW_CLEAR_MM = 1.2;
    private static final double RING_MM = 7.5;
    private static final int MOST_RINGS_ALL_LABELLED = 20;
    private static final Lettering NUMBERS = Lettering.NORMAL.pen(Pens.NODES).centred();
    private static final Pen CLOSED = Pens.PIPES.type(LineType.DASHED);
    private static final List<Xy> FLAME = List.of(
            new Xy(0, -2),
            new Xy(1.3, -1.5),
            new Xy(1.7, -0.3),
            new Xy(1.2, 1.3),
            new Xy(0.7, 0.4),
            new Xy(-0.1, 2.6),
            new Xy(-0.7, 0.3),
            new Xy(-1.3, 1),
            new Xy(-1.7, -0.4),
            new Xy(-1.2, -1.5));

    private final Design design;
    private final Layout layout;
    private final List<Ring> rings;
    private final Clearance clearance;
    private final SchemeFigures figures;
    private final SolvedCase solved;
    private final Linework linework;
    private final String id;
    private final int flowDecimals;

    Scheme(Design design, Layout layout, List<Ring> rings, Clearance clearance, SchemeFigures figures) {
        this.design = design;
        this.layout = layout;
        this.rings = rings;
        this.clearance = clearance;
        this.figures = figures;
        this.solved = figures.solved();
        this.linework = new Linework(design);
        this.id = figures.kind() + "-" + solved.id();
        this.flowDecimals = solved.flowDecimals();
    }

    ScaledView view() {
        List<PlanPoint> points = new ArrayList<>(layout.places().values());
        layout.courses().values().forEach(points::addAll);
        return new ScaledView(id, TEXTS.text(figures.kind() + ".title", solved.name()), points, this::paint)
                .notToScale()
                .beside(legend())
                .beside(Notes.of(notes()));
    }

    private void paint(Drawing drawing, Viewport viewport) {
        design.pipes().stream()
                .filter(pipe -> Linework.inView(viewport, layout.course(pipe)))
                .forEach(pipe -> pipe(drawing.of(pipe), pipe, viewport.along(layout.course(pipe))));
        new DeviceSigns(design).paint(drawing, viewport, id, layout, Optional.of(solved));
        design.nodes().stream()
                .filter(node -> Linework.inView(viewport, List.of(layout.place(node))))
                .forEach(node -> node(drawing.of(node), node, viewport));
        rings.stream()
                .filter(ring -> Linework.inView(viewport, List.of(ring.middle())))
                .forEach(ring -> ring(drawing, ring, viewport));
    }

    private double radiusMm(WaterNode node) {
        return figures.dictates(node) ? DICTATING_MM : NODE_MM;
    }

    private void pipe(Drawing drawing, WaterPipe pipe, List<Xy> whole) {
        List<Xy> course = Courses.trimmed(whole, radiusMm(pipe.getFrom()), radiusMm(pipe.getTo()));
        drawing.polyline(course, pipe.isClosed() ? CLOSED : Pens.PIPES);
        double flowLps = figures.flowLps(pipe);
        if (Math.abs(flowLps) >= SolvedCase.NO_FLOW_LPS) {
            Marks.flowArrow(drawing, course, flowLps > 0, Pens.FLOWS);
        }
        Text length = Decimals.brief(Math.round(10 * design.lengthM(pipe)) / 10.0);
        List<Text> lines =
                List.of(TEXTS.text("scheme.pipe", design.size(pipe), length), figures.ofPipe(pipe, flowDecimals));
        drawing.label(
                Label.along(id + "/pipe/" + pipe.getId(), course.isEmpty() ? whole : course, ARROW_CLEAR_MM, lines));
    }

    private void node(Drawing drawing, WaterNode node, Viewport viewport) {
        Xy at = viewport.at(layout.place(node));
        NodeSign sign = linework.sign(node);
        sign.draw(drawing, at, NODE_MM);
        List<Text> lines = new ArrayList<>();
        double spareMm = 2 * NODE_MM - 1.2 - NUMBERS.widthMm(node.getId());
        if (sign == NodeSign.PLAIN
                && spareMm > -1
                && clearance.isOnlyNode(layout.place(node), viewport.scale().metres(2 * NODE_MM))) {
            drawing.text(
                    node.getId(), at.plus(0, -NUMBERS.heightMm() / 2), spareMm < 0 ? NUMBERS.narrowed(0.82) : NUMBERS);
        } else {
            lines.add(Text.of(node.getId()));
        }
        if (figures.dictates(node)) {
            drawing.circle(at, DICTATING_MM, Pens.ALERTS);
        }
        solved.at(node)
                .ifPresentOrElse(
                        result -> lines.addAll(figuresOf(result)), () -> lines.add(TEXTS.text("scheme.unfed")));
        if (solved.firesLps().containsKey(node.getId())) {
            Xy flame = at.plus(Xy.polar(radiusMm(node) + 3, freeBearingDeg(node)));
            drawing.fill(FLAME.stream().map(flame::plus).toList(), Pens.ALERTS);
        }
        drawing.label(Label.at(id + "/node/" + node.getId(), at, radiusMm(node), lines)
                .with(Label.Trait.FRAMED));
    }

    private List<Text> figuresOf(NodeResult result) {
        List<Text> lines =
                new ArrayList<>(List.of(TEXTS.text("scheme.draw", Decimals.fixed(result.demandLps(), flowDecimals))));
        Optional.ofNullable(solved.firesLps().get(result.id()))
                .ifPresent(fireLps -> lines.add(TEXTS.text("scheme.fire", Decimals.fixed(fireLps, flowDecimals))));
        lines.addAll(figures.ofNode(result));
        return lines;
    }

    /** Into the widest gap between the node's pipes. */
    private double freeBearingDeg(WaterNode node) {
        double[] bearings = design.graph().leaving(node).stream()
                .mapToDouble(leg -> {
                    List<PlanPoint> course = layout.course(leg.pipe());
                    PlanPoint next = course.get(leg.forward() ? 1 : course.size() - 2);
                    return Math.toDegrees(Math.atan2(
                            next.yM() - layout.place(node).yM(),
                            next.xM() - layout.place(node).xM()));
                })
                .sorted()
                .toArray();
        double widest = 0;
        double free = 90;
        for (int i = 0; i < bearings.length; i++) {
            double gap = (i + 1 < bearings.length ? bearings[i + 1] : bearings[0] + 360) - bearings[i];
            free = gap > widest ? bearings[i] + gap / 2 : free;
            widest = Math.max(widest, gap);
        }
        return free;
    }

    /** Within a clockwise arrow where the ring has room for one. */
    private void ring(Drawing drawing, Ring ring, Viewport viewport) {
        Xy at = viewport.at(ring.middle());
        List<Text> lines = new ArrayList<>(List.of(TEXTS.text("scheme.ring", ring.id())));
        lines.addAll(figures.ofRing(ring));
        if (clearance.isEmptyAround(ring, viewport.scale().metres(2.6 * RING_MM))) {
            ringSign(drawing, at, lines);
        } else {
            Label label = Label.at(id + "/ring/" + ring.id(), at, 0, lines).lettered(Lettering.NORMAL.pen(Pens.RINGS));
            drawing.label(rings.size() > MOST_RINGS_ALL_LABELLED ? label.with(Label.Trait.OPTIONAL) : label);
        }
    }

    private static void ringSign(Drawing drawing, Xy at, List<Text> lines) {
        drawing.polyline(Courses.arc(at, RING_MM, 60, -290), Pens.RINGS);
        Xy tip = at.plus(Xy.polar(RING_MM, 98));
        Marks.arrowhead(drawing, tip, at.plus(Xy.polar(RING_MM, 130)).angleDegTo(tip), 4.2, Pens.RINGS);
        Lettering lettering = Lettering.NORMAL.pen(Pens.RINGS).centred();
        double y = ((lines.size() - 1) * lettering.pitchMm() - lettering.heightMm()) / 2;
        for (int i = 0; i < lines.size(); i++) {
            drawing.text(lines.get(i), at.plus(0, y - i * lettering.pitchMm()), lettering);
        }
    }

    private Legend legend() {
        String kind = figures.kind();
        List<Xy> sample = List.of(Xy.ORIGIN, new Xy(26, 0));
        Legend legend = new Legend()
                .symbol(
                        drawing -> {
                            drawing.polyline(sample, Pens.PIPES)
                                    .label(Label.along(
                                            "sample",
                                            sample,
                                            ARROW_CLEAR_MM,
                                            List.of(
                                                    TEXTS.text("scheme.pipe", "Ø", "L"),
                                                    TEXTS.text(kind + ".sample.pipe"))));
                            Marks.flowArrow(drawing, sample, true, Pens.FLOWS);
                        },
                        TEXTS.text(kind + ".legend.pipe"));
        legend.symbol(
                drawing -> drawing.circle(Xy.ORIGIN, NODE_MM, Pens.NODES)
                        .text("1", new Xy(0, -NUMBERS.heightMm() / 2), NUMBERS),
                TEXTS.text(kind + ".legend.node"));
        linework.explain(legend, design.nodes());
        new DeviceSigns(design).explain(legend);
        if (design.pipes().stream().anyMatch(WaterPipe::isClosed)) {
            legend.line(CLOSED, TEXTS.text("scheme.legend.closed"));
        }
        if (design.nodes().stream().anyMatch(figures::dictates)) {
            legend.symbol(
                    drawing ->
                            drawing.circle(Xy.ORIGIN, NODE_MM, Pens.NODES).circle(Xy.ORIGIN, DICTATING_MM, Pens.ALERTS),
                    TEXTS.text("legend.dictating"));
        }
        if (!solved.firesLps().isEmpty()) {
            legend.symbol(drawing -> drawing.fill(FLAME, Pens.ALERTS), TEXTS.text("scheme.legend.fire"));
        }
        if (!rings.isEmpty()) {
            legend.symbol(
                    drawing -> drawing.text(TEXTS.text("scheme.ring", 1), Xy.ORIGIN, Lettering.NORMAL.pen(Pens.RINGS)),
                    TEXTS.text(kind + ".legend.ring"));
        }
        return legend;
    }

    private List<Text> notes() {
        List<Text> notes = new ArrayList<>();
        double supplyLps = -solved.nodes().values().stream()
                .mapToDouble(NodeResult::demandLps)
                .filter(lps -> lps < 0)
                .sum();
        Integer hour = solved.summary().hour();
        notes.add(
                hour == null
                        ? TEXTS.text("scheme.note.supply", solved.name(), Decimals.fixed(supplyLps, flowDecimals))
                        : TEXTS.text("scheme.note.hour", solved.name(), hour, hour + 1));
        Optional.ofNullable(solved.summary().pumpLps())
                .ifPresent(lps -> notes.add(TEXTS.text("scheme.note.station", lps)));
        Double towerLps = solved.summary().towerLps();
        if (towerLps != null && design.towerNode().isPresent()) {
            notes.add(towerNote(towerLps));
        }
        notes.addAll(figures.notes());
        if (design.pipes().stream().anyMatch(pipe -> pipe.getLines() > 1)) {
            notes.add(TEXTS.text("scheme.note.lines"));
        }
        notes.add(TEXTS.text(design.hasPlan() ? "scheme.note.scale" : "scheme.note.noCoordinates"));
        return notes;
    }

    private static Text towerNote(double lps) {
        if (Math.abs(lps) < SolvedCase.NO_FLOW_LPS) {
            return TEXTS.text("scheme.note.towerIdle");
        }
        return TEXTS.text(lps > 0 ? "scheme.note.towerFeeds" : "scheme.note.towerFills", Math.abs(lps));
    }
}
