package org.hydraft.water.sheets.structure;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.drawing.block.Legend;
import org.hydraft.drawing.block.Notes;
import org.hydraft.drawing.block.SheetTable;
import org.hydraft.drawing.display.Align;
import org.hydraft.drawing.display.Box;
import org.hydraft.drawing.display.Decimals;
import org.hydraft.drawing.display.Drawing;
import org.hydraft.drawing.display.Label;
import org.hydraft.drawing.display.Lettering;
import org.hydraft.drawing.display.Pen;
import org.hydraft.drawing.display.Xy;
import org.hydraft.drawing.mark.Marks;
import org.hydraft.drawing.view.ScaledView;
import org.hydraft.drawing.view.Viewport;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.water.model.network.CaseKind;
import org.hydraft.water.model.network.Reservoir;
import org.hydraft.water.model.network.WaterNode;
import org.hydraft.water.model.results.NodeResult;
import org.hydraft.water.model.structures.ReservoirResult;
import org.hydraft.water.model.structures.StationResult;
import org.hydraft.water.model.structures.TowerResult;
import org.hydraft.water.sheets.design.Design;
import org.hydraft.water.sheets.design.NodeSign;
import org.hydraft.water.sheets.design.Pens;
import org.hydraft.water.sheets.design.SolvedCase;
import org.hydraft.water.sheets.profile.NamedRoute;
import org.hydraft.water.sheets.route.Leg;

/**
 * The levels from the reservoir through the station to the dictating node. Levels are in proportion; the places stand
 * evenly apart, in the order of their distance from the source along the pipes.
 */
public final class HeightScheme {
    private static final Messages TEXTS = Messages.of(HeightScheme.class);
    private static final String ID = "heights";
    private static final double WIDTH_TO_HEIGHT = 1.7;
    private static final double NAMES_BELOW_MM = 14;

    private final Design design;
    private final List<WaterNode> places;
    private final Optional<ReservoirResult> reservoir;
    private final Optional<TowerResult> tower;
    private final DoubleSummaryStatistics levelsM = new DoubleSummaryStatistics();
    private final double stepM;

    private HeightScheme(Design design, List<WaterNode> places) {
        this.design = design;
        this.places = places;
        this.reservoir = design.result(ReservoirResult.TABLE)
                .filter(tank -> design.stationNode().isPresent());
        this.tower = design.result(TowerResult.TABLE).filter(tank -> tank.minLevelM() != null);
        for (WaterNode node : places) {
            levelsM.accept(design.groundM(node));
            design.cases().stream()
                    .mapToDouble(solved -> solved.headM(node))
                    .filter(Double::isFinite)
                    .forEach(levelsM);
        }
        reservoir.ifPresent(
                tank -> DoubleStream.of(tank.bottomM(), tank.maxLevelM()).forEach(levelsM));
        tower.ifPresent(tank -> levelsM.accept(Objects.requireNonNull(tank.maxLevelM())));
        this.stepM =
                WIDTH_TO_HEIGHT * Math.max(5, levelsM.getMax() - levelsM.getMin()) / (places.size() - 1 - firstStep());
    }

    /** Empty without a solved network that has a station or a tower. */
    public static Optional<ScaledView> of(Design design) {
        if (design.cases().isEmpty()
                || design.stationNode().or(design::towerNode).isEmpty()) {
            return Optional.empty();
        }
        return NamedRoute.fromSource(design)
                .map(route -> new HeightScheme(design, places(design, route.legs())).view());
    }

    /** The source, where the network begins, the tower, the end of the route and the nodes that set the heads. */
    private static List<WaterNode> places(Design design, List<Leg> legs) {
        WaterNode source = legs.get(0).start();
        Set<WaterNode> wanted =
                new HashSet<>(List.of(source, legs.get(legs.size() - 1).end()));
        legs.stream()
                .map(Leg::end)
                .filter(node -> design.graph().leaving(node).size() > 2)
                .findFirst()
                .ifPresent(wanted::add);
        design.towerNode().ifPresent(wanted::add);
        design.cases().stream()
                .filter(solved -> solved.kind() != CaseKind.TRANSIT && solved.kind() != CaseKind.MINIMUM)
                .forEach(solved -> design.node(solved.summary().dictatingNode()).ifPresent(wanted::add));
        return design.graph().distancesM(source).keySet().stream()
                .filter(wanted::contains)
                .toList();
    }

    private double firstStep() {
        return reservoir.isPresent() ? -0.7 : 0;
    }

    private ScaledView view() {
        List<PlanPoint> points = List.of(
                new PlanPoint((firstStep() - 0.2) * stepM, levelsM.getMin()),
                new PlanPoint((places.size() - 0.8) * stepM, levelsM.getMax()));

        return new ScaledView(ID, TEXTS.text("heights.title"), points, this::paint)
                .notToScale()
                .margin(20)
                .beside(table())
                .beside(legend(design))
                .beside(Notes.of(notes()));
    }

    public static Legend legend(Design design) {
        Legend legend = new Legend().line(Pens.GROUND.weight(0.5), TEXTS.text("heights.ground"));
        for (int i = 0; i < design.cases().size(); i++) {
            legend.line(
                    Pens.HEADS.series(i),
                    TEXTS.text("heights.line", design.cases().get(i).name()));
        }
        return legend;
    }

    private Xy at(Viewport viewport, WaterNode node, double levelM) {
        return viewport.at(places.indexOf(node) * stepM, levelM);
    }

    private void paint(Drawing drawing, Viewport viewport) {
        List<Xy> ground = new ArrayList<>(places.stream()
                .map(node -> at(viewport, node, design.groundM(node)))
                .toList());
        drawing.polyline(ground.stream().map(point -> point.plus(0, -5)).toList(), Pens.PIPES.colour(Pen.BLACK));
        ground.add(ground.get(ground.size() - 1).plus(12, 0));
        ground.add(
                0,
                reservoir
                        .map(tank -> reservoir(drawing, viewport, tank))
                        .orElse(ground.get(0).plus(-12, 0)));
        Marks.ground(drawing.polyline(ground, Pens.GROUND.weight(0.5)), ground);
        places.forEach(node -> place(drawing.of(node), viewport, node));
        for (int i = 0; i < design.cases().size(); i++) {
            SolvedCase solved = design.cases().get(i);
            Pen pen = Pens.HEADS.series(i);
            List<Xy> line = new ArrayList<>();
            for (WaterNode node :
                    places.stream().filter(each -> hasLevel(each, solved)).toList()) {
                Xy point = at(viewport, node, solved.headM(node));
                line.add(point);
                String key = ID + "/" + solved.id() + "/" + node.getId();
                drawing.of(node)
                        .disc(point, 0.6, pen)
                        .label(Label.at(key, point, 0.8, List.of(Decimals.fixed(solved.headM(node), 2)))
                                .lettered(Lettering.NORMAL.pen(Pen.LABELS.colour(pen.rgb()))));
            }
            drawing.polyline(line, pen);
        }
    }

    /** A tower that is shut off has no part in the line. */
    private boolean hasLevel(WaterNode node, SolvedCase solved) {
        return solved.at(node).isPresent()
                && (solved.kind() != CaseKind.FIRE || NodeSign.of(node, design) != NodeSign.TOWER);
    }

    private void place(Drawing drawing, Viewport viewport, WaterNode node) {
        Xy foot = at(viewport, node, design.groundM(node));
        double topM = design.cases().stream()
                .mapToDouble(solved -> solved.headM(node))
                .filter(Double::isFinite)
                .max()
                .orElse(design.groundM(node));
        NodeSign sign = NodeSign.of(node, design);
        drawing.line(foot.plus(0, -5), at(viewport, node, topM), Pen.DIMENSIONS)
                .label(Label.at(
                        ID + "/ground/" + node.getId(), foot, 1, List.of(Decimals.fixed(design.groundM(node), 2))));
        if (sign == NodeSign.TOWER) {
            tower.ifPresent(tank -> tower(drawing, viewport, node, tank));
        } else if (sign == NodeSign.STATION) {
            sign.draw(drawing, foot.plus(0, -5), 2.5);
            drawing.polyline(
                    List.of(foot.plus(-6, 0), foot.plus(-6, 7), foot.plus(0, 10), foot.plus(6, 7), foot.plus(6, 0)),
                    Pens.STRUCTURES);
        } else {
            drawing.disc(foot.plus(0, -5), 1, Pens.NODES);
        }
        name(drawing, viewport, places.indexOf(node), name(node));
    }

    private Text name(WaterNode node) {
        NodeSign sign = NodeSign.of(node, design);
        boolean dictates = sign == NodeSign.PLAIN && design.cases().stream().anyMatch(solved -> solved.dictates(node));
        return Text.join(
                " ", List.of(dictates ? TEXTS.text("heights.dictating") : sign.meaning(), Text.of(node.getId())));
    }

    private void name(Drawing drawing, Viewport viewport, double step, Text name) {
        Xy middle = viewport.at(step * stepM, levelsM.getMin()).plus(0, -NAMES_BELOW_MM);
        double half = 0.34 * viewport.scale().mm(stepM);
        drawing.textIn(name, new Box(-half, -8, half, 5).moved(middle), Lettering.NORMAL.centred());
    }

    private void tower(Drawing drawing, Viewport viewport, WaterNode node, TowerResult tank) {
        double minM = Objects.requireNonNull(tank.minLevelM());
        Xy floor = at(viewport, node, minM - tank.fireDepthM());
        Xy full = at(viewport, node, minM + tank.regulatingDepthM());
        drawing.rectangle(Box.around(List.of(floor.plus(-7, 0), full.plus(7, 1.5))), Pens.STRUCTURES)
                .rectangle(
                        Box.around(List.of(
                                floor.plus(-3, 0),
                                at(viewport, node, design.groundM(node)).plus(3, 0))),
                        Pens.STRUCTURES);
        for (Xy level : List.of(full, at(viewport, node, minM))) {
            drawing.line(level.plus(-7, 0), level.plus(7, 0), Pens.WATER);
        }
        drawing.label(Label.at(
                        ID + "/tower/floor",
                        floor.plus(7, 0),
                        0,
                        List.of(TEXTS.text("level.floor", Decimals.fixed(minM - tank.fireDepthM(), 2))))
                .with(Label.Trait.ON_LEADER));
    }

    /** Gives the point where the ground meets its wall. */
    private Xy reservoir(Drawing drawing, Viewport viewport, ReservoirResult tank) {
        double xM = firstStep() * stepM;
        double half = Math.min(12, 0.15 * viewport.scale().mm(stepM));
        Xy bottom = viewport.at(xM, tank.bottomM());
        Xy pump = viewport.at(0, design.groundM(places.get(0))).plus(0, -5);
        drawing.rectangle(
                        Box.around(List.of(
                                bottom.plus(-half, 0),
                                viewport.at(xM, tank.maxLevelM()).plus(half, 1.5))),
                        Pens.STRUCTURES)
                .polyline(
                        List.of(bottom.plus(half, 1), new Xy(pump.x() - 8, bottom.y() + 1), pump.plus(-8, 0), pump),
                        Pens.PIPES.colour(Pen.BLACK));
        Stream.of(tank.maxLevelM(), tank.minLevelM())
                .map(levelM -> viewport.at(xM, levelM))
                .forEach(at -> drawing.line(at.plus(-half, 0), at.plus(half, 0), Pens.WATER));
        Xy roof = viewport.at(xM, tank.maxLevelM()).plus(0, 1.5);
        Marks.leader(
                drawing,
                roof,
                roof.plus(-2, 18),
                List.of(
                        TEXTS.text("level.max", Decimals.fixed(tank.maxLevelM(), 2)),
                        TEXTS.text("level.min", Decimals.fixed(tank.minLevelM(), 2)),
                        TEXTS.text("level.floor", Decimals.fixed(tank.bottomM(), 2))));
        name(drawing, viewport, firstStep(), TEXTS.text("reservoir.title"));
        return viewport.at(
                        xM,
                        design.calculation()
                                .single(Reservoir.class)
                                .orElseThrow()
                                .getGroundM())
                .plus(half, 0);
    }

    private SheetTable table() {
        SheetTable table = new SheetTable(TEXTS.text("heights.table"))
                .column(TEXTS.text("heights.case"), 80, Align.LEFT)
                .column(TEXTS.text("heights.dictating"), 35, Align.CENTRE)
                .column(TEXTS.text("heights.required"), 35, Align.CENTRE)
                .column(TEXTS.text("heights.free"), 35, Align.CENTRE)
                .heights(12, 6);
        for (SolvedCase solved : design.cases()) {
            Optional<NodeResult> dictating =
                    design.node(solved.summary().dictatingNode()).flatMap(solved::at);
            double freeM = dictating.map(NodeResult::freeHeadM).orElse(Double.NaN);

            table.row(
                    solved.name(),
                    Text.of(dictating.map(NodeResult::id).orElse("–")),
                    Decimals.fixed(solved.dictatedHeadM(), 2),
                    Decimals.fixed(freeM, 2));
        }
        return table;
    }

    private List<Text> notes() {
        List<Text> notes = new ArrayList<>(List.of(TEXTS.text("heights.note.scale")));
        design.result(StationResult.TABLE).ifPresent(station -> {
            Optional.ofNullable(station.headM())
                    .ifPresent(headM -> notes.add(TEXTS.text("heights.note.duty", station.flowLps(), headM)));
            Optional.ofNullable(station.fireHeadM())
                    .ifPresent(headM -> notes.add(
                            TEXTS.text("heights.note.fire", Objects.requireNonNull(station.fireFlowLps()), headM)));
        });
        tower.ifPresent(tank -> notes.add(TEXTS.text(
                "heights.note.tower",
                Objects.requireNonNull(tank.minLevelM()),
                Objects.requireNonNull(tank.maxLevelM()))));
        return notes;
    }
}
