package org.hydraft.dam.ui;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.hydraft.core.schema.Projects;
import org.hydraft.dam.model.input.AxisPoint;
import org.hydraft.dam.model.input.DamCase;
import org.hydraft.dam.model.input.DamSoil;
import org.hydraft.dam.model.input.PiezometricPoint;
import org.hydraft.dam.model.section.Edge;
import org.hydraft.dam.model.section.Section;
import org.hydraft.dam.model.section.Soil;
import org.hydraft.dam.model.section.Zone;
import org.hydraft.dam.model.slope.Slip;
import org.hydraft.dam.model.water.PorePressures;
import org.hydraft.dam.sheets.FlowPainter;
import org.hydraft.dam.sheets.Pens;
import org.hydraft.dam.sheets.SectionPainter;
import org.hydraft.dam.sheets.SlipPainter;
import org.hydraft.dam.ui.Scene.Layer;
import org.hydraft.drawing.contour.Isoline;
import org.hydraft.drawing.contour.Isolines;
import org.hydraft.drawing.display.Decimals;
import org.hydraft.drawing.display.Drawing;
import org.hydraft.drawing.display.Lettering;
import org.hydraft.drawing.display.LineType;
import org.hydraft.drawing.display.Pen;
import org.hydraft.drawing.display.Xy;
import org.hydraft.drawing.view.Viewport;

/** Draws the scene with the painters of the sheets, but with tints in place of hatching. */
record ScenePainter(Scene scene, Drawing drawing, Viewport view) {
    private static final int[] TINTS = {0xF3E7C3, 0xD9CDBA, 0xE4BFA6, 0xD3E0C0, 0xE6D2E3, 0xEBD79A};
    private static final int DRAIN_TINT = 0xCFD8DF;
    private static final int CONTOURS = 20;

    void paint() {
        if (scene.shows(Layer.PLAN)) {
            plan();
            return;
        }
        List<Zone> zones = scene.zones();
        List<Soil> soils = zones.stream().map(Zone::soil).distinct().toList();
        for (Zone zone : zones) {
            int tint = zone.soil().drain() ? DRAIN_TINT : TINTS[soils.indexOf(zone.soil()) % TINTS.length];
            drawing.fill(view.along(zone.outline()), Pen.THIN.colour(tint));
        }
        scene.net().ifPresent(net -> flow(new FlowPainter(drawing, view, net)));
        new SectionPainter(drawing, view).outlines(zones);
        zones.stream()
                .filter(this::isSelected)
                .forEach(zone -> drawing.polygon(view.along(zone.outline()), Pens.GROUND.colour(Pen.ORANGE)));
        scene.section().ifPresent(section -> {
            words(section);
            scene.loadCase().ifPresent(loadCase -> water(section, loadCase));
            if (scene.shows(Layer.SLIP)) {
                slip(new SlipPainter(drawing, view, section));
            }
        });
    }

    private boolean isSelected(Zone zone) {
        return scene.session.selectedRows().stream()
                .anyMatch(row -> row instanceof DamSoil soil && zone.soil().id().equals(soil.getId()));
    }

    private void flow(FlowPainter painter) {
        if (scene.shows(Layer.MESH)) {
            painter.mesh();
        }
        if (scene.shows(Layer.EQUIPOTENTIALS)) {
            painter.equipotentials();
        }
        if (scene.shows(Layer.FLOW_LINES)) {
            painter.flowLines();
        }
        if (scene.shows(Layer.PHREATIC)) {
            painter.phreaticLine();
        }
    }

    private void words(Section section) {
        Lettering small = Lettering.NORMAL.centred();
        for (Zone zone : section.zones()) {
            if (view.scale().mm(Math.sqrt(zone.areaM2()))
                    > small.widthMm(zone.soil().id())) {
                drawing.text(zone.soil().id(), view.at(SectionPainter.heartOf(section, zone)), small);
            }
        }
        SectionPainter.slopes(section, view).forEach((side, slope) -> {
            double angleDeg = view.at(side.from()).angleDegTo(view.at(side.to()));
            drawing.text(slope, view.at(side.at(0.5)).plus(Xy.polar(1.5, angleDeg + 90)), small.turned(angleDeg));
        });
    }

    private void water(Section section, DamCase loadCase) {
        DamCase shown = scene.previewed
                .flatMap(results -> results.rows(DamCase.class).stream().findFirst())
                .orElse(loadCase);
        SectionPainter painter = new SectionPainter(drawing, view);
        for (boolean upstream : new boolean[] {true, false}) {
            Double levelM = upstream ? shown.getUpstreamLevelM() : shown.getDownstreamLevelM();
            if (levelM != null) {
                Edge pool = SectionPainter.pool(section, levelM, upstream);
                painter.water(pool);
                drawing.text(
                        Decimals.fixed(levelM, 2),
                        view.at(pool.at(0.5)).plus(0, 1.2),
                        Lettering.NORMAL.centred().pen(Pens.WATER));
            }
        }
        painter.piezometricLine(
                section,
                PorePressures.lineOf(
                        scene.previewed
                                .map(results -> results.rows(PiezometricPoint.class))
                                .orElse(Projects.rows(scene.session.project(), PiezometricPoint.class)),
                        shown));
    }

    private void slip(SlipPainter painter) {
        List<Slip> slips = scene.slips();
        Pen thin = Pens.SLIP.weight(0.25);
        Slip.governing(slips.stream().filter(slip -> slip.circle().isPresent()).toList())
                .ifPresent(slip -> {
                    painter.surface(slip, thin);
                    painter.radii(slip, thin);
                });
        Slip.governing(slips).ifPresent(slip -> {
            painter.slices(slip);
            painter.surface(slip, Pens.SLIP.weight(0.5));
        });
        if (slips.isEmpty()) {
            scene.circle()
                    .ifPresent(circle -> drawing.circle(
                            view.at(circle.centre()), view.scale().mm(circle.radiusM()), thin.colour(Pen.GREY)));
        }
    }

    private void plan() {
        scene.session
                .calculation()
                .map(results -> results.survey().terrain().facets())
                .filter(facets -> !facets.isEmpty())
                .ifPresent(facets -> {
                    DoubleSummaryStatistics levels = facets.stream()
                            .mapToDouble(facet -> facet.a().levelM())
                            .summaryStatistics();
                    Pen pen = Pen.THIN.colour(Pen.BROWN);
                    for (Isoline line : Isolines.of(
                            facets, Isolines.interval(Math.max(1, levels.getMax() - levels.getMin()), CONTOURS))) {
                        List<Xy> course = view.along(line.points());
                        drawing.polyline(course, pen)
                                .text(
                                        Decimals.brief(line.level()),
                                        course.get(course.size() / 2),
                                        Lettering.NORMAL.pen(pen));
                    }
                });
        List<Xy> axis = Projects.rows(scene.session.project(), AxisPoint.class).stream()
                .map(point -> view.at(point.getXM(), point.getYM()))
                .toList();
        if (axis.size() > 1) {
            drawing.polyline(axis, Pens.GROUND.type(LineType.DASH_DOT));
        }
    }
}
