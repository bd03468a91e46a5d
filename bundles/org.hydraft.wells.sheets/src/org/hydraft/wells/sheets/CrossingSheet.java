package org.hydraft.wells.sheets;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydraft.core.text.Text;
import org.hydraft.drawing.block.Notes;
import org.hydraft.drawing.display.Box;
import org.hydraft.drawing.display.Courses;
import org.hydraft.drawing.display.Decimals;
import org.hydraft.drawing.display.Drawing;
import org.hydraft.drawing.display.Label;
import org.hydraft.drawing.display.Lettering;
import org.hydraft.drawing.display.LineType;
import org.hydraft.drawing.display.Pen;
import org.hydraft.drawing.display.Xy;
import org.hydraft.drawing.mark.Marks;
import org.hydraft.drawing.sheet.Page;
import org.hydraft.drawing.sheet.Scale;
import org.hydraft.drawing.sheet.SheetContext;
import org.hydraft.drawing.view.ScaledView;
import org.hydraft.drawing.view.Viewport;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.wells.model.detail.Chamber;
import org.hydraft.wells.model.detail.DetailedWell;
import org.hydraft.wells.model.detail.Detailing;
import org.hydraft.wells.model.detail.WellDesign;
import org.hydraft.wells.model.input.Crossing;
import org.hydraft.wells.model.input.Obstacle;
import org.hydraft.wells.model.input.Verge;
import org.hydraft.wells.model.layout.Passage;
import org.hydraft.wells.model.results.CrossingResult;

/** The section of a crossing along its pipe, with its plan beneath. */
final class CrossingSheet {
    private static final double PAST_WELL_M = 4;
    private static final double SIDE_SLOPE = 1.5;
    private static final double WALL_M = 0.1;

    private final Crossing crossing;
    private final CrossingResult result;
    private final Passage passage;
    private final List<DetailedWell> ends;
    private final int lines;
    private final double outerM;

    CrossingSheet(Crossing crossing, CrossingResult result, Detailing detailing) {
        this.crossing = crossing;
        this.result = result;
        List<Passage> all = detailing.layout().passages().stream()
                .filter(each -> each.crossing().equals(crossing.getId()))
                .toList();
        passage = all.get(0);
        lines = all.size();
        ends = Stream.of(result.firstWell(), result.secondWell())
                .map(id -> detailing.well(id).orElseThrow())
                .toList();
        outerM = passage.spec().outerMm() / 1000.0;
    }

    private boolean isRiver() {
        return crossing.getObstacle() == Obstacle.RIVER;
    }

    private double lowestM() {
        return DoubleStream.of(result.firstLevelM(), result.secondLevelM(), result.startLevelM())
                        .min()
                        .orElseThrow()
                - 0.6;
    }

    List<Page> pages(SheetContext context, int number) {
        double highestM = Math.max(
                passage.levelM(),
                passage.ground().stream().mapToDouble(PlanPoint::yM).max().orElseThrow());
        double lengthM = passage.secondM() - passage.firstM();
        List<PlanPoint> extent = List.of(
                new PlanPoint(passage.firstM() - PAST_WELL_M, lowestM() - 0.2 * lengthM),
                new PlanPoint(passage.secondM() + PAST_WELL_M, highestM + 1));
        return new ScaledView(
                        "crossing-" + number,
                        Words.say(
                                "title.crossing." + crossing.getObstacle().getLiteral(),
                                crossing.getId(),
                                result.pipe()),
                        extent,
                        this::paint)
                .scales(Scale.of(100, 200, 250, 400, 500, 1000, 2000, 5000))
                .margin(22)
                .beside(Notes.of(notes()))
                .pages(context);
    }

    private List<Text> notes() {
        List<Text> notes = new ArrayList<>(List.of(
                Words.say("note.crossing", result.pipe()),
                Words.say(
                        "note.endWells",
                        ends.get(0).id(),
                        ends.get(0).design().number(),
                        ends.get(1).id(),
                        ends.get(1).design().number())));
        notes.add(
                isRiver()
                        ? Words.say("note.siphon", result.coverM())
                        : Words.say("note.casing." + crossing.getLaying().getLiteral(), result.coverM()));
        if (crossing.isElectrified()) {
            notes.add(Words.say("note.electrified"));
        }
        return notes;
    }

    /** The underside, as distance and level. */
    private List<Xy> pipe() {
        return List.of(
                new Xy(passage.firstM(), result.firstLevelM()),
                new Xy(result.startM(), result.startLevelM()),
                new Xy(result.endM(), result.endLevelM()),
                new Xy(passage.secondM(), result.secondLevelM()));
    }

    private void paint(Drawing whole, Viewport viewport) {
        Drawing drawing = whole.of(crossing);
        String key = "crossing/" + crossing.getId();
        ground(drawing, viewport, key);
        for (double riseM : List.of(0.0, outerM)) {
            drawing.polyline(
                    pipe().stream()
                            .map(point -> viewport.at(point.x(), point.y() + riseM))
                            .toList(),
                    Words.PIPES);
        }
        Double casingMm = result.casingOuterMm();
        Xy middle = viewport.at((result.startM() + result.endM()) / 2, (result.startLevelM() + result.endLevelM()) / 2);
        List<Text> label = new ArrayList<>(
                List.of(Words.say("crossing.pipe", passage.spec().dnMm(), lines)));
        if (casingMm != null) {
            double belowM = (outerM - casingMm / 1000) / 2;
            drawing.polygon(
                    List.of(
                            viewport.at(result.startM(), result.startLevelM() + belowM),
                            viewport.at(result.endM(), result.endLevelM() + belowM),
                            viewport.at(result.endM(), result.endLevelM() + outerM - belowM),
                            viewport.at(result.startM(), result.startLevelM() + outerM - belowM)),
                    Words.FITTINGS);
            double fall = (result.firstLevelM() - result.secondLevelM()) / (passage.secondM() - passage.firstM());
            label.add(Words.say(
                    "crossing.casing",
                    casingMm,
                    result.endM() - result.startM(),
                    Math.abs(fall),
                    ends.get(fall > 0 ? 1 : 0).id()));
        } else {
            label.add(Words.say("crossing.underBed", result.startLevelM()));
        }
        drawing.label(Label.at(key + "/pipe", middle, 0, label).with(Label.Trait.ON_LEADER));
        well(drawing, viewport, 0, pipe().get(0));
        well(drawing, viewport, 1, pipe().get(3));
        ties(drawing, viewport);
    }

    private void ties(Drawing drawing, Viewport viewport) {
        double baseY = viewport.at(0, lowestM()).y() - 10;
        List<Double> ties = Stream.of(
                        passage.firstM(),
                        result.startM(),
                        crossing.getFromM(),
                        crossing.getToM(),
                        result.endM(),
                        passage.secondM())
                .distinct()
                .sorted()
                .toList();
        Marks.dimensions(
                drawing,
                ties.stream().map(atM -> new Xy(viewport.at(atM, 0).x(), baseY)).toList(),
                -4,
                IntStream.range(1, ties.size())
                        .mapToObj(i -> Decimals.fixed(ties.get(i) - ties.get(i - 1), 2))
                        .toList());
        plan(drawing, viewport, baseY - 28 - viewport.scale().mm(1.5));
    }

    private void ground(Drawing drawing, Viewport viewport, String key) {
        // The edges of a river are those of its bed; an embankment or a cutting slopes within its edges.
        double slopeM = SIDE_SLOPE * Math.abs(passage.levelM() - passage.groundM(crossing.getFromM()));
        boolean within = !isRiver() && crossing.getVerge() != Verge.LEVEL;
        double insetM = within ? Math.min(slopeM, (crossing.getToM() - crossing.getFromM()) / 3) : 0;
        double fromM = Math.max(passage.firstM(), crossing.getFromM() - (within ? 0 : slopeM));
        double toM = Math.min(passage.secondM(), crossing.getToM() + (within ? 0 : slopeM));
        List<PlanPoint> surface = new ArrayList<>(
                List.of(new PlanPoint(passage.firstM() - PAST_WELL_M, passage.groundM(passage.firstM()))));
        passage.ground().stream().filter(point -> point.xM() < fromM).forEach(surface::add);
        surface.addAll(List.of(
                new PlanPoint(fromM, passage.groundM(fromM)),
                new PlanPoint(crossing.getFromM() + insetM, passage.levelM()),
                new PlanPoint(crossing.getToM() - insetM, passage.levelM()),
                new PlanPoint(toM, passage.groundM(toM))));
        passage.ground().stream().filter(point -> point.xM() > toM).forEach(surface::add);
        surface.add(new PlanPoint(passage.secondM() + PAST_WELL_M, passage.groundM(passage.secondM())));
        drawing.polyline(viewport.along(surface), Words.CHAMBERS);
        Marks.ground(drawing, viewport.along(surface));
        Xy from = viewport.at(crossing.getFromM() + insetM, passage.levelM());
        Xy to = viewport.at(crossing.getToM() - insetM, passage.levelM());
        drawing.line(from, to, Words.CHAMBERS.weight(1));
        Marks.level(
                drawing,
                from.towards(to, 0.5),
                Words.say("level." + crossing.getObstacle().getLiteral(), passage.levelM()),
                true);
        Double floodM = crossing.getFloodLevelM();
        if (isRiver() && floodM != null) {
            List<Xy> flood = List.of(viewport.at(fromM, floodM), viewport.at(toM, floodM));
            drawing.polyline(flood, Words.CHAMBERS.type(LineType.DASHED).colour(Pen.BLUE))
                    .label(Label.along(key + "/flood", flood, 0.5, List.of(Words.say("level.flood", floodM))));
        }
    }

    private void well(Drawing drawing, Viewport viewport, int end, Xy underside) {
        DetailedWell well = ends.get(end);
        WellDesign design = well.design();
        double halfM = design.chamber().alongMm() / 2000.0 + WALL_M;
        double topM = well.site().place().groundM() + design.riseMm() / 1000.0;
        double floorM = topM - design.stack().depthMm() / 1000.0;
        double roofM = floorM + design.stack().workingHeightMm() / 1000.0;
        double atM = underside.x();
        drawing.polygon(
                List.of(
                        viewport.at(atM - halfM, floorM),
                        viewport.at(atM + halfM, floorM),
                        viewport.at(atM + halfM, roofM),
                        viewport.at(atM + 0.42, roofM),
                        viewport.at(atM + 0.42, topM),
                        viewport.at(atM - 0.42, topM),
                        viewport.at(atM - 0.42, roofM),
                        viewport.at(atM - halfM, roofM)),
                Words.CHAMBERS.weight(0.35));
        double side = end == 0 ? -1 : 1;
        for (double riseM : List.of(0.0, outerM)) {
            drawing.line(
                    viewport.at(atM, underside.y() + riseM),
                    viewport.at(atM + side * PAST_WELL_M, underside.y() + riseM),
                    Words.PIPES);
        }
        Marks.levels(
                drawing,
                List.of(
                        Map.entry(viewport.at(atM, topM), Decimals.fixed(topM, 2)),
                        Map.entry(viewport.at(atM, underside.y()), Decimals.fixed(underside.y(), 2))),
                viewport.at(atM + side * PAST_WELL_M, 0).x() + side * 4,
                end == 1);
        drawing.label(Label.at(
                        "crossing/" + crossing.getId() + "/" + end,
                        viewport.at(atM, topM),
                        1,
                        List.of(Text.of(well.id())))
                .lettered(Lettering.HEADING.pen(Pen.LABELS))
                .with(Label.Trait.ABOVE));
    }

    /** One line stands for all. */
    private void plan(Drawing drawing, Viewport viewport, double y) {
        DoubleFunction<Xy> at = atM -> new Xy(viewport.at(atM, 0).x(), y);
        Scale scale = viewport.scale();
        drawing.text(
                        Words.say("plan"),
                        at.apply(passage.firstM()).plus(0, scale.mm(1.5) + 5),
                        Lettering.HEADING.centred())
                .line(
                        at.apply(passage.firstM() - PAST_WELL_M),
                        at.apply(passage.secondM() + PAST_WELL_M),
                        Words.PIPES.weight(0.7));
        for (int end = 0; end < 2; end++) {
            Chamber chamber = ends.get(end).design().chamber();
            Xy centre = at.apply(end == 0 ? passage.firstM() : passage.secondM());
            Xy half = new Xy(scale.mm(chamber.alongMm() / 2000.0), scale.mm(chamber.acrossMm() / 2000.0));
            drawing.polygon(
                    chamber.plan().round()
                            ? Courses.arc(centre, half.x(), 0, 360)
                            : Box.around(List.of(centre.plus(half), centre.minus(half)))
                                    .corners(),
                    Words.CHAMBERS.weight(0.35));
        }
        Double casingMm = result.casingOuterMm();
        if (casingMm != null) {
            double half = Math.max(0.9, scale.mm(casingMm / 2000));
            drawing.rectangle(
                    Box.around(List.of(
                            at.apply(result.startM()).plus(0, -half),
                            at.apply(result.endM()).plus(0, half))),
                    Words.FITTINGS);
        }
        for (double edgeM : List.of(crossing.getFromM(), crossing.getToM())) {
            drawing.line(
                    at.apply(edgeM).plus(0, -12),
                    at.apply(edgeM).plus(0, 12),
                    crossing.getObstacle() == Obstacle.RAILWAY && crossing.getVerge() == Verge.LEVEL
                            ? Pen.AXES
                            : Words.CHAMBERS);
        }
    }
}
