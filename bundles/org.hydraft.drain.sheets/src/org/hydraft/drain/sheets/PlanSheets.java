package org.hydraft.drain.sheets;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.hydraft.basemap.SheetUnderlays;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.core.text.Language;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.drain.model.field.Aquifer;
import org.hydraft.drain.model.field.Chamber;
import org.hydraft.drain.model.field.Well;
import org.hydraft.drain.model.network.ProtectedArea;
import org.hydraft.drain.model.network.TablePoint;
import org.hydraft.drain.model.results.AreaResult;
import org.hydraft.drain.model.results.PointResult;
import org.hydraft.drawing.block.Block;
import org.hydraft.drawing.block.Legend;
import org.hydraft.drawing.block.Notes;
import org.hydraft.drawing.contour.Isoline;
import org.hydraft.drawing.contour.Isolines;
import org.hydraft.drawing.display.Box;
import org.hydraft.drawing.display.Courses;
import org.hydraft.drawing.display.Decimals;
import org.hydraft.drawing.display.Drawing;
import org.hydraft.drawing.display.Label;
import org.hydraft.drawing.display.Pen;
import org.hydraft.drawing.display.Xy;
import org.hydraft.drawing.sheet.Page;
import org.hydraft.drawing.sheet.Scale;
import org.hydraft.drawing.sheet.SheetContext;
import org.hydraft.drawing.sheet.SheetSource;
import org.hydraft.drawing.view.ScaledView;
import org.hydraft.drawing.view.Viewport;
import org.hydraft.model.geometry.PlanPoint;

/** The plan of the wells, with the contours of the water table. */
public final class PlanSheets implements SheetSource {
    private static final Messages TEXTS = Messages.of(PlanSheets.class);
    private static final String ID = "drain-plan";
    private static final double SIGN_MM = 1.2;
    /** Of a typical pipe on paper. */
    private static final double LEAST_PIPE_MM = 12;

    @Override
    public List<Page> pages(SheetContext context) {
        return Drainage.of(context.calculation())
                .map(drainage -> view(drainage, true).pages(context))
                .orElse(List.of());
    }

    @Override
    public List<Block> generalData(SheetContext context) {
        return Drainage.of(context.calculation())
                .map(drainage -> {
                    Aquifer aquifer = drainage.field().aquifer();
                    return List.<Block>of(
                            Schedules.chambers(drainage),
                            Notes.of(List.of(
                                    TEXTS.text(
                                            "general.aquifer",
                                            aquifer.staticLevelM(),
                                            aquifer.baseM(),
                                            aquifer.permeabilityMpd(),
                                            aquifer.influenceRadiusM()),
                                    TEXTS.text(
                                            "general.field",
                                            drainage.wells().size(),
                                            drainage.solved().totalFlowLps(),
                                            drainage.solved().overdrawn().size()),
                                    TEXTS.text(
                                            "general.siphons",
                                            drainage.settings().getSiphonSlope() * 1000,
                                            drainage.settings().getAllowedVacuumM()))));
                })
                .orElse(List.of());
    }

    /** For the note: only the chambers are named. */
    public static Drawing figure(Drainage drainage, Language language, double widthMm, double heightMm) {
        return view(drainage, false).margin(5).figure(language, widthMm, heightMm);
    }

    private static ScaledView view(Drainage drainage, boolean isDetailed) {
        Calculation calculation = drainage.calculation();
        Contours contours = calculation.result(Contours.KEY).orElse(new Contours(1, List.of()));
        List<PlanPoint> points = Stream.of(
                        drainage.field().wells().stream()
                                .map(well -> well.pipe().course().points()),
                        contours.lines().stream().map(Isoline::points),
                        calculation.rows(ProtectedArea.class).stream()
                                .map(area -> area.getOutline().points()))
                .flatMap(runs -> runs)
                .flatMap(List::stream)
                .toList();
        double usualM = drainage.field().wells().stream()
                .mapToDouble(well -> well.pipe().course().lengthM())
                .average()
                .orElse(0);
        List<Scale> scales = Scale.PLANS.stream()
                .filter(scale -> scale.denominator() <= 1000 || scale.mm(usualM) >= LEAST_PIPE_MM)
                .toList();
        SheetUnderlays underlays = new SheetUnderlays(calculation);
        List<Text> notes = new ArrayList<>(
                List.of(TEXTS.text("plan.static", drainage.field().aquifer().staticLevelM())));
        notes.addAll(underlays.remarks());
        return new ScaledView(ID, TEXTS.text("plan"), points, (drawing, viewport) -> {
                    underlays.paint(drawing, viewport);
                    Isolines.paint(drawing, viewport, contours.lines(), ID + "/contour", Pens.CONTOUR);
                    paintLand(drawing, viewport, calculation, isDetailed);
                    drainage.wells().forEach(well -> paintWell(drawing, viewport, drainage, well, isDetailed));
                    drainage.chambers().forEach(chamber -> paintChamber(drawing, viewport, drainage, chamber));
                })
                .scales(scales)
                .northArrow()
                .beside(legend(drainage, contours))
                .beside(Notes.of(notes));
    }

    private static void paintLand(Drawing drawing, Viewport viewport, Calculation calculation, boolean isDetailed) {
        for (ProtectedArea area : calculation.rows(ProtectedArea.class)) {
            List<Xy> corners = viewport.along(area.getOutline().points());
            drawing.of(area).polygon(corners, Pens.AREA);
        }
        for (AreaResult area : calculation.results(AreaResult.TABLE)) {
            Xy at = viewport.at(area.xM(), area.yM());
            cross(
                            drawing.of(new ElementRef(AreaResult.TABLE.about(), area.id())),
                            at,
                            area.ok() ? Pens.WELL : Pens.OVERDRAWN)
                    .label(Label.at(
                            ID + "/area/" + area.id(),
                            at,
                            SIGN_MM,
                            List.of(
                                    Text.of(area.id()),
                                    TEXTS.text("plan.depth", area.leastDepthM(), area.requiredDepthM()))));
        }
        Map<String, PointResult> levels = calculation.resultsById(PointResult.TABLE, "");
        for (TablePoint point : isDetailed ? calculation.rows(TablePoint.class) : List.<TablePoint>of()) {
            Xy at = viewport.at(PlanPoint.of(point));
            if (viewport.window().contains(at)) {
                cross(drawing.of(point), at, Pens.WATER)
                        .label(Label.at(
                                ID + "/point/" + point.getId(),
                                at,
                                SIGN_MM,
                                List.of(
                                        Text.of(point.getId()),
                                        Decimals.fixed(
                                                Objects.requireNonNull(levels.get(point.getId()))
                                                        .levelM(),
                                                2))));
            }
        }
    }

    private static Drawing cross(Drawing drawing, Xy at, Pen pen) {
        return drawing.line(at.plus(-1, -1), at.plus(1, 1), pen).line(at.plus(-1, 1), at.plus(1, -1), pen);
    }

    private static void paintWell(
            Drawing drawing, Viewport viewport, Drainage drainage, int index, boolean isDetailed) {
        Well well = drainage.field().well(index);
        List<Xy> course = viewport.along(well.pipe().course().points());
        double radiusMm = isDetailed ? SIGN_MM : SIGN_MM / 2;
        double lengthMm = viewport.scale().mm(well.pipe().course().lengthM());
        Drawing pipe = drawing.of(well.pipe().ref());
        if (lengthMm > 2 * radiusMm) {
            pipe.polyline(
                    Courses.part(course, radiusMm, lengthMm - radiusMm), isDetailed ? Pens.SIPHON : Pens.PIPEWORK);
        }
        Drawing sign = sign(
                drawing.of(well.ref()),
                course.get(0),
                radiusMm,
                drainage.solved().isOverdrawn(index));
        if (isDetailed) {
            sign.label(Label.at(
                    ID + "/well/" + well.id(),
                    course.get(0),
                    SIGN_MM,
                    List.of(Text.of(well.id()), Decimals.fixed(drainage.solved().flowLps(index), 1))));
            pipe.label(Label.along(
                            ID + "/pipe/" + well.pipe().id(),
                            course,
                            0.6,
                            List.of(drainage.sizeText(well.pipe().boreMm())))
                    .with(Label.Trait.OPTIONAL));
        }
    }

    private static Drawing sign(Drawing drawing, Xy at, double radiusMm, boolean isOverdrawn) {
        return isOverdrawn ? drawing.disc(at, radiusMm, Pens.OVERDRAWN) : drawing.circle(at, radiusMm, Pens.WELL);
    }

    private static void paintChamber(Drawing drawing, Viewport viewport, Drainage drainage, int index) {
        Chamber chamber = drainage.chamber(index);
        Xy at = viewport.at(chamber.at());
        square(drawing.of(chamber.ref()), at)
                .label(Label.at(
                                ID + "/chamber/" + chamber.id(),
                                at,
                                2,
                                List.of(
                                        Text.of(chamber.id()),
                                        Decimals.fixed(drainage.levels(index).levelM(), 2)))
                        .with(Label.Trait.FRAMED));
    }

    private static Drawing square(Drawing drawing, Xy at) {
        return drawing.rectangle(Box.around(List.of(at)).grown(SIGN_MM), Pens.CHAMBER);
    }

    private static Legend legend(Drainage drainage, Contours contours) {
        Legend legend =
                new Legend().symbol(drawing -> sign(drawing, Xy.ORIGIN, SIGN_MM, false), TEXTS.text("legend.well"));
        if (!drainage.solved().overdrawn().isEmpty()) {
            legend.symbol(drawing -> sign(drawing, Xy.ORIGIN, SIGN_MM, true), TEXTS.text("legend.overdrawn"));
        }
        legend.symbol(drawing -> square(drawing, Xy.ORIGIN), TEXTS.text("legend.chamber"))
                .line(Pens.SIPHON, TEXTS.text("siphon"))
                .line(Pens.CONTOUR, TEXTS.text("legend.contour", contours.intervalM()));
        if (!drainage.calculation().results(AreaResult.TABLE).isEmpty()) {
            legend.line(Pens.AREA, TEXTS.text("legend.area"))
                    .symbol(drawing -> cross(drawing, Xy.ORIGIN, Pens.WELL), TEXTS.text("legend.worst"));
        }
        if (!drainage.calculation().results(PointResult.TABLE).isEmpty()) {
            legend.symbol(drawing -> cross(drawing, Xy.ORIGIN, Pens.WATER), TEXTS.text("legend.point"));
        }
        return legend;
    }
}
