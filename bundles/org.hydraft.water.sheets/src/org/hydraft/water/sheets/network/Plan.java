package org.hydraft.water.sheets.network;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hydraft.basemap.SheetUnderlays;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.results.Landmark;
import org.hydraft.core.text.Language;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.drawing.block.Legend;
import org.hydraft.drawing.block.Notes;
import org.hydraft.drawing.block.SheetTable;
import org.hydraft.drawing.contour.Isoline;
import org.hydraft.drawing.contour.Isolines;
import org.hydraft.drawing.display.Align;
import org.hydraft.drawing.display.Box;
import org.hydraft.drawing.display.Courses;
import org.hydraft.drawing.display.Decimals;
import org.hydraft.drawing.display.Drawing;
import org.hydraft.drawing.display.Label;
import org.hydraft.drawing.display.Lettering;
import org.hydraft.drawing.display.Pen;
import org.hydraft.drawing.display.Xy;
import org.hydraft.drawing.sheet.Scale;
import org.hydraft.drawing.view.ScaledView;
import org.hydraft.drawing.view.Viewport;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.water.model.network.WaterNode;
import org.hydraft.water.model.network.WaterPipe;
import org.hydraft.water.model.network.Zone;
import org.hydraft.water.sheets.design.Design;
import org.hydraft.water.sheets.design.NodeSign;
import org.hydraft.water.sheets.design.Pens;
import org.hydraft.water.sheets.design.Scales;
import org.hydraft.water.sheets.design.Turn;

/** The network to scale, over the underlays, the zones and the contours of the ground, with a table of coordinates. */
public final class Plan {
    private static final Messages TEXTS = Messages.of(Plan.class);
    private static final String ID = "plan";
    private static final int MOST_CONTOURS = 25;
    private static final double LEAST_SPAN_MM = 160;
    private static final Pen CONTOURS = Pens.GROUND.weight(0.18).inBackground();

    private static final Pen LANDMARKS = Pens.PIPES.weight(0.25).colour(Pen.RED);

    private final Design design;
    private final Linework linework;
    private final List<Turn> turns;
    private final List<Zone> zones;
    private final List<Isoline> contours;
    private final SheetUnderlays underlays;

    public Plan(Design design) {
        this.design = design;
        this.linework = new Linework(design);
        this.underlays = new SheetUnderlays(design.calculation());
        this.turns = Turn.byPipe(design).values().stream().flatMap(List::stream).toList();
        this.zones = design.calculation().rows(Zone.class).stream()
                .filter(zone ->
                        zone.getOutline() != null && zone.getOutline().points().size() > 2)
                .toList();
        this.contours = Isolines.ofGround(design.calculation().survey().terrain(), MOST_CONTOURS);
    }

    public ScaledView view() {
        List<PlanPoint> points = new ArrayList<>(design.surveyed().places().values());
        design.surveyed().courses().values().forEach(points::addAll);
        zones.forEach(zone -> points.addAll(zone.getOutline().points()));
        Box extentM = Box.around(
                points.stream().map(point -> new Xy(point.xM(), point.yM())).toList());
        double spanM = Math.max(extentM.width(), extentM.height());
        ScaledView view = new ScaledView(ID, TEXTS.text("plan.title", Pens.MARK), points, this::paint)
                .scales(Scales.showing(Scale.PLANS, spanM, LEAST_SPAN_MM))
                .northArrow()
                .beside(legend());
        if (!underlays.remarks().isEmpty()) {
            view.beside(Notes.of(underlays.remarks()));
        }
        return view.beside(coordinates());
    }

    /** Without the length of the conduits, beside which the town would be a speck on a small page. */
    public ScaledView townView() {
        Set<WaterNode> town = linework.withoutConduits();
        List<PlanPoint> points = design.pipes().stream()
                .filter(pipe -> town.contains(pipe.getFrom()) && town.contains(pipe.getTo()))
                .flatMap(pipe -> design.surveyed().course(pipe).stream())
                .toList();
        return points.isEmpty() ? view() : new ScaledView(ID, Text.EMPTY, points, this::paint);
    }

    private void paint(Drawing drawing, Viewport viewport) {
        underlays.paint(drawing, viewport);
        Isolines.paint(drawing, viewport, contours, ID + "/contour", CONTOURS);
        for (Zone zone : zones) {
            List<Xy> outline = viewport.along(zone.getOutline().points());
            drawing.of(zone)
                    .polygon(outline, Pens.ZONES)
                    .label(Label.inGap(ID + "/zone/" + zone.getId(), outline, TEXTS.text("plan.zone", zone.getId()))
                            .lettered(Lettering.NORMAL.pen(Pens.ZONES)));
        }
        for (WaterNode node : design.nodes()) {
            linework.node(drawing, viewport, node, ID, List.of(Text.of(node.getId())));
        }
        for (WaterPipe pipe : design.pipes()) {
            List<Xy> course = linework.pipe(drawing, viewport, pipe, Pens.PIPES);
            List<Text> lines = List.of(design.size(pipe), TEXTS.text("plan.length", design.lengthM(pipe)));
            drawing.of(pipe).label(Label.along(ID + "/pipe/" + pipe.getId(), course, 0.4, lines));
            drawing.of(pipe)
                    .label(Label.inGap(ID + "/mark/" + pipe.getId(), course, Pens.MARK)
                            .lettered(Lettering.NORMAL.pen(Pens.PIPES)));
        }
        new DeviceSigns(design).paint(drawing, viewport, ID, design.surveyed(), Optional.empty());
        design.pipes().forEach(pipe -> landmarks(drawing.of(pipe), viewport, pipe));
        design.nodes().forEach(node -> design.landmarks()
                .on(node)
                .forEach(mark -> name(drawing.of(node), mark, viewport.at(PlanPoint.of(node)))));
        for (Turn turn : turns) {
            drawing.of(turn.pipe())
                    .label(Label.at(ID + "/turn/" + turn.number(), viewport.at(turn.at()), 0.5, List.of(turn.name())));
        }
    }

    private Legend legend() {
        List<Xy> sample = List.of(Xy.ORIGIN, new Xy(26, 0));
        Legend legend = new Legend()
                .symbol(
                        drawing -> drawing.polyline(sample, Pens.PIPES)
                                .label(Label.along("sample", sample, 0.4, List.of(Text.of("Ø"), Text.of("L")))),
                        TEXTS.text("plan.legend.pipe", Pens.MARK))
                .symbol(drawing -> Linework.sampleNode(drawing, List.of()), TEXTS.text("plan.legend.node"));
        linework.explain(legend, design.nodes());
        new DeviceSigns(design).explain(legend);
        if (!design.landmarks().byHost().isEmpty()) {
            legend.symbol(
                    drawing -> drawing.circle(Xy.ORIGIN, 0.9, LANDMARKS)
                            .text("N", new Xy(2, -1), Lettering.NORMAL.pen(LANDMARKS)),
                    TEXTS.text("plan.legend.landmark"));
        }
        if (!zones.isEmpty()) {
            legend.line(Pens.ZONES, TEXTS.text("plan.legend.zone"));
        }
        return contours.isEmpty() ? legend : legend.line(CONTOURS, TEXTS.text("plan.legend.contour"));
    }

    private SheetTable coordinates() {
        SheetTable table = new SheetTable(TEXTS.text("plan.coordinates"))
                .column(TEXTS.text("plan.point"), 30, Align.CENTRE)
                .column(TEXTS.text("plan.east"), 30, Align.RIGHT)
                .column(TEXTS.text("plan.north"), 30, Align.RIGHT)
                .column(TEXTS.text("plan.ground"), 25, Align.RIGHT)
                .column(TEXTS.text("plan.remark"), 70, Align.LEFT)
                .heights(12, 6);
        for (WaterNode node : design.nodes()) {
            Text remark = linework.sign(node) == NodeSign.PLAIN
                    ? Text.EMPTY
                    : linework.sign(node).meaning();
            table.row(
                    ElementRef.of(node), row(Text.of(node.getId()), PlanPoint.of(node), design.groundM(node), remark));
        }
        for (Turn turn : turns) {
            double groundM =
                    design.calculation().survey().terrain().levelM(turn.at()).orElse(Double.NaN);
            Text remark = TEXTS.text("plan.turn", turn.pipe().getId(), turn.angleDeg());
            table.row(ElementRef.of(turn.pipe()), row(turn.name(), turn.at(), groundM, remark));
        }
        return table;
    }

    private static List<Text> row(Text name, PlanPoint at, double groundM, Text remark) {
        return List.of(
                name, Decimals.fixed(at.xM(), 2), Decimals.fixed(at.yM(), 2), Decimals.fixed(groundM, 2), remark);
    }

    /** The wells that stand between the nodes, named where there is room. */
    private void landmarks(Drawing drawing, Viewport viewport, WaterPipe pipe) {
        for (Landmark mark : design.landmarks().on(pipe).stream()
                .filter(each -> each.floorDepthM() > 0)
                .toList()) {
            List<Xy> course = viewport.along(design.surveyed().course(pipe));
            Xy at = Courses.pointAt(course, Courses.length(course) * mark.distanceM() / design.lengthM(pipe));
            name(drawing.circle(at, 0.9, LANDMARKS), mark, at);
        }
    }

    /** In a colour of its own, as its number could be taken for that of a node. */
    private static void name(Drawing drawing, Landmark mark, Xy at) {
        drawing.label(Label.at(ID + "/landmark/" + mark.name().in(Language.EN), at, 1, List.of(mark.name()))
                .lettered(Lettering.NORMAL.pen(LANDMARKS))
                .with(Label.Trait.OPTIONAL));
    }
}
