package org.hydraft.dam.sheets;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.core.text.Messages;
import org.hydraft.dam.model.input.DamCase;
import org.hydraft.dam.model.section.Section;
import org.hydraft.dam.model.slope.Slip;
import org.hydraft.dam.model.slope.SlopeCase;
import org.hydraft.dam.model.water.FlowNet;
import org.hydraft.dam.model.water.FlowNets;
import org.hydraft.drawing.display.Box;
import org.hydraft.drawing.display.Label;
import org.hydraft.drawing.display.Pen;
import org.hydraft.drawing.display.Xy;
import org.hydraft.drawing.sheet.Scale;
import org.hydraft.drawing.view.ScaledView;
import org.hydraft.model.geometry.PlanPoint;

/** The views of the cross-section: dimensioned, with a flow net, and with its slip surfaces. */
public record SectionViews(Calculation calculation, Section section) {
    private static final List<Scale> SCALES = Scale.of(20, 50, 100, 200, 400, 500, 800, 1000, 2000, 5000, 10_000);

    private static final Messages TEXTS = Messages.of(SectionViews.class);

    public static Optional<SectionViews> of(Calculation calculation) {
        return calculation.result(Section.KEY).map(section -> new SectionViews(calculation, section));
    }

    /** Those that draw it at least about 300 mm wide, and leave the paper to follow. */
    static List<Scale> scales(List<PlanPoint> extent) {
        Box box = Box.around(extent.stream().map(at -> new Xy(at.xM(), at.yM())).toList());
        double sizeM = Math.max(box.width(), 2 * box.height());
        return SCALES.stream()
                .filter(scale -> scale == SCALES.get(0) || scale.mm(sizeM) >= 290)
                .toList();
    }

    private List<PlanPoint> extent(List<DamCase> cases) {
        List<PlanPoint> points = new ArrayList<>(section.vertices());
        for (DamCase each : cases) {
            Optional.ofNullable(each.getUpstreamLevelM())
                    .ifPresent(levelM -> points.add(
                            SectionPainter.pool(section, levelM, true).from()));
            Optional.ofNullable(each.getDownstreamLevelM())
                    .ifPresent(levelM -> points.add(
                            SectionPainter.pool(section, levelM, false).from()));
        }
        return points;
    }

    /** With the water of the cases that have the highest and the lowest reservoir. */
    public ScaledView dimensioned() {
        List<DamCase> ranked = calculation.rows(DamCase.class).stream()
                .filter(each -> each.getUpstreamLevelM() != null)
                .sorted(Comparator.comparingDouble(DamCase::getUpstreamLevelM))
                .toList();
        List<DamCase> cases = ranked.size() <= 2 ? ranked : List.of(ranked.get(0), ranked.get(ranked.size() - 1));
        return new ScaledView("dam-section", TEXTS.text("section"), extent(cases), (drawing, view) -> {
                    SectionPainter painter = new SectionPainter(drawing, view);
                    painter.hatch(section.zones());
                    painter.section(section);
                    painter.dimension(section);
                    painter.nameSoils(section);
                    cases.forEach(each -> painter.water(calculation, section, each, "dam-section"));
                })
                .scales(scales(section.vertices()))
                .margin(34);
    }

    /** A part of a file's name that is the case's alone. */
    public String idOf(String kind, DamCase loadCase) {
        String id = loadCase.getId();
        return kind + "-"
                + (id.matches("[a-z0-9_]{1,30}")
                        ? id
                        : "no-" + (calculation.rows(DamCase.class).indexOf(loadCase) + 1));
    }

    public ScaledView flowNet(DamCase loadCase, FlowNet net) {
        String id = idOf("dam-seepage", loadCase);
        return new ScaledView(
                        id, TEXTS.text("flowNet", loadCase.getId()), extent(List.of(loadCase)), (drawing, view) -> {
                            FlowPainter flow = new FlowPainter(drawing.of(loadCase), view, net);
                            flow.label(flow.equipotentials(), id);
                            flow.flowLines();
                            SectionPainter painter = new SectionPainter(drawing, view);
                            painter.section(section);
                            painter.water(calculation, section, loadCase, id);
                            flow.phreaticLine();
                        })
                .scales(scales(section.vertices()))
                .margin(12);
    }

    /** The governing surface has its slices; the others are drawn only where {@code all} is asked for. */
    public ScaledView slips(DamCase loadCase, SlopeCase result, boolean all) {
        String id = idOf("dam-stability", loadCase);
        Slip worst = result.governing().orElseThrow();
        Slip circle = result.governingCircle().orElse(worst);
        List<PlanPoint> extent = extent(List.of(loadCase));
        SlipPainter.centreInView(section, circle).ifPresent(extent::add);
        return new ScaledView(id, TEXTS.text("slips", loadCase.getId()), extent, (drawing, view) -> {
                    SectionPainter painter = new SectionPainter(drawing, view);
                    painter.section(section);
                    painter.water(calculation, section, loadCase, id);
                    FlowNets.of(calculation, loadCase.getId())
                            .ifPresent(net -> new FlowPainter(drawing, view, net).phreaticLine());
                    SlipPainter slips = new SlipPainter(drawing.of(loadCase), view, section);
                    result.slips().stream()
                            .filter(slip -> all || slip == circle)
                            .forEach(slip -> slips.surface(slip, penOf(result, slip)));
                    slips.radii(circle, penOf(result, circle));
                    slips.slices(worst);
                    slips.surface(worst, Pens.SLIP);
                    slips.label(worst, id);
                    if (circle != worst) {
                        SlipPainter.centreInView(section, circle)
                                .ifPresent(centre -> drawing.label(Label.at(
                                        id + "/circle", view.at(centre), 1.5, List.of(SlipPainter.name(circle)))));
                    }
                })
                .scales(scales(extent))
                .margin(14);
    }

    public static Pen penOf(SlopeCase result, Slip slip) {
        return slip == result.governing().orElseThrow()
                ? Pens.SLIP
                : Pens.SLIP.series(result.slips().indexOf(slip) + 2).weight(0.25);
    }
}
