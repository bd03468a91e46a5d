package org.hydraft.dam.sheets;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.dam.model.input.DamSettings;
import org.hydraft.dam.model.input.SpillwaySettings;
import org.hydraft.dam.model.input.SpillwayTowerSettings;
import org.hydraft.dam.model.results.SummaryResult;
import org.hydraft.dam.model.section.Edge;
import org.hydraft.dam.model.section.Lines;
import org.hydraft.dam.model.section.Section;
import org.hydraft.drawing.display.Decimals;
import org.hydraft.drawing.display.Drawing;
import org.hydraft.drawing.display.Label;
import org.hydraft.drawing.display.LineType;
import org.hydraft.drawing.display.Pen;
import org.hydraft.drawing.display.Xy;
import org.hydraft.drawing.mark.Marks;
import org.hydraft.drawing.view.ScaledView;
import org.hydraft.drawing.view.Viewport;
import org.hydraft.model.geometry.PlanPoint;

/** The section along the spillway by its inner faces: tower, conduit and stilling basin. The tower's axis is at x = 0. */
public final class SpillwaySection {
    private static final Messages TEXTS = Messages.of(SpillwaySection.class);
    private static final double APRON_M = 5;

    private final Calculation calculation;
    private final SpillwaySettings given;
    private final double bedM;
    private final double radiusM;
    private final double outletM;
    private final double sillM;
    private final double floorM;
    private final List<PlanPoint> dam;

    private SpillwaySection(Calculation calculation) {
        this.calculation = calculation;
        given = calculation.settings(SpillwaySettings.class);
        bedM = calculation.settings(DamSettings.class).getBedLevelM();
        radiusM = figure("tower_diameter_m") / 2;
        outletM = radiusM + given.getConduitLengthM();
        sillM = outletM + figure("basin_length_m");
        floorM = bedM - figure("basin_depth_m");
        dam = calculation.result(Section.KEY).map(this::damBeyond).orElse(List.of());
    }

    /** Empty unless the spillway was calculated. */
    public static Optional<ScaledView> of(Calculation calculation) {
        return SummaryResult.find(calculation, "basin_length_m").isPresent()
                ? Optional.of(new SpillwaySection(calculation).view())
                : Optional.empty();
    }

    private double figure(String name) {
        return SummaryResult.find(calculation, name).orElseThrow();
    }

    /** The tower stands where the slope gives it its mean fill, else where the conduit ends at the toe. */
    private List<PlanPoint> damBeyond(Section section) {
        List<PlanPoint> body = Lines.edges(section.ground()).stream()
                .filter(side -> Math.max(side.from().yM(), side.to().yM()) > bedM + 1e-6)
                .flatMap(side -> Stream.of(side.from(), side.to()))
                .distinct()
                .toList();
        if (body.isEmpty()) {
            return body;
        }
        SpillwayTowerSettings tower = calculation.settings(SpillwayTowerSettings.class);
        Double highM = tower.getTowerFillHighM();
        Double lowM = tower.getTowerFillLowM();
        double axisM = highM == null || lowM == null
                ? body.get(body.size() - 1).xM() - outletM
                : SectionPainter.pool(section, bedM + (highM + lowM) / 2, true)
                        .to()
                        .xM();
        return body.stream().map(at -> new PlanPoint(at.xM() - axisM, at.yM())).toList();
    }

    private double leftM() {
        return Math.min(-radiusM - 2 * APRON_M, dam.isEmpty() ? 0 : dam.get(0).xM());
    }

    private ScaledView view() {
        List<PlanPoint> extent = new ArrayList<>(dam);
        extent.add(new PlanPoint(leftM(), given.getFloodLevelM()));
        extent.add(new PlanPoint(sillM + APRON_M, floorM));
        return new ScaledView("dam-spillway", TEXTS.text("spillway"), extent, this::paint)
                .scales(SectionViews.scales(extent))
                .margin(30);
    }

    private void paint(Drawing whole, Viewport view) {
        Drawing drawing = whole.of(ElementRef.setting("dam.spillway_flow_m3ps"));
        double roofM = bedM + given.getConduitHeightM();
        double lipM = given.getNormalLevelM();
        if (dam.size() > 1) {
            drawing.polyline(view.along(dam), Pens.ZONES.weight(0.25).type(LineType.DASH_DOT_DOT));
        }
        drawing.line(view.at(leftM(), bedM), view.at(-radiusM, bedM), Pens.ZONES);
        drawing.polyline(
                List.of(
                        view.at(-radiusM, lipM),
                        view.at(-radiusM, bedM),
                        view.at(outletM, bedM),
                        view.at(outletM, floorM),
                        view.at(sillM, floorM),
                        view.at(sillM, bedM),
                        view.at(sillM + APRON_M, bedM)),
                Pens.CONCRETE);
        drawing.polyline(
                List.of(view.at(radiusM, lipM), view.at(radiusM, roofM), view.at(outletM, roofM)), Pens.CONCRETE);
        drawing.line(view.at(-radiusM, lipM), view.at(radiusM, lipM), Pen.THIN);
        drawing.line(
                view.at(0, bedM).plus(0, -3), view.at(0, given.getFloodLevelM()).plus(0, 3), Pen.AXES);
        Marks.ground(drawing, List.of(view.at(leftM(), bedM), view.at(-radiusM, bedM)));
        water(drawing, view);
        List<Double> xs = List.of(-radiusM, radiusM, outletM, sillM);
        Marks.dimensions(
                drawing,
                xs.stream().map(xM -> view.at(xM, floorM)).toList(),
                -12,
                List.of(
                        TEXTS.text("diameter", 2 * radiusM),
                        Decimals.fixed(outletM - radiusM, 2),
                        Decimals.fixed(sillM - outletM, 2)));
        xs.subList(0, 2).forEach(xM -> drawing.line(view.at(xM, bedM), view.at(xM, floorM), Pen.DIMENSIONS));
        Marks.levels(
                drawing,
                Stream.of(given.getFloodTailwaterM(), bedM, floorM)
                        .distinct()
                        .map(levelM -> Map.entry(view.at(sillM, levelM), Decimals.fixed(levelM, 2)))
                        .toList(),
                view.at(sillM + APRON_M, 0).x() + 3,
                true);
        label(drawing, "tower", view.at(radiusM, (roofM + lipM) / 2), TEXTS.text("tower"));
        label(
                drawing,
                "conduit",
                view.at((radiusM + outletM) / 2, roofM),
                TEXTS.text("conduit", given.getConduitWidthM(), given.getConduitHeightM()));
        label(drawing, "basin", view.at((outletM + sillM) / 2, floorM), TEXTS.text("basin", given.getBasinWidthM()));
    }

    private void water(Drawing drawing, Viewport view) {
        SectionPainter painter = new SectionPainter(drawing, view);
        painter.water(new Edge(
                new PlanPoint(leftM(), given.getNormalLevelM()), new PlanPoint(-radiusM, given.getNormalLevelM())));
        painter.water(new Edge(
                new PlanPoint(leftM(), given.getFloodLevelM()), new PlanPoint(radiusM, given.getFloodLevelM())));
        painter.water(new Edge(
                new PlanPoint(sillM, given.getFloodTailwaterM()),
                new PlanPoint(sillM + APRON_M, given.getFloodTailwaterM())));
        label(
                drawing,
                "normal",
                view.at(leftM() * 0.8, given.getNormalLevelM()),
                TEXTS.text("normalLevel", given.getNormalLevelM()));
        label(
                drawing,
                "flood",
                view.at(leftM() * 0.3, given.getFloodLevelM()),
                TEXTS.text("floodLevel", given.getFloodLevelM()));
        double firstM = floorM + figure("jump_first_depth_m");
        double secondM = floorM + figure("jump_second_depth_m");
        drawing.polyline(
                IntStream.rangeClosed(0, 16)
                        .mapToObj(i -> view.at(
                                outletM + (sillM - outletM) * i / 16,
                                firstM + (secondM - firstM) * Math.sin(Math.PI * i / 32)))
                        .toList(),
                Pens.WATER.type(LineType.DASHED));
        label(
                drawing,
                "jump",
                view.at((outletM + sillM) / 2, firstM + 0.71 * (secondM - firstM)),
                TEXTS.text("jump", firstM - floorM, secondM - floorM));
    }

    private static void label(Drawing drawing, String key, Xy at, Text text) {
        drawing.label(Label.at("dam-spillway/" + key, at, 0.8, List.of(text)));
    }
}
