package org.hydraft.dam.earthworks;

import java.util.List;
import java.util.Map;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Unit;
import org.hydraft.dam.model.Clauses;
import org.hydraft.dam.model.Needs;
import org.hydraft.dam.model.Topics;
import org.hydraft.dam.model.Worksheet;
import org.hydraft.dam.model.input.DamSettings;
import org.hydraft.dam.model.input.EarthworkSettings;
import org.hydraft.dam.model.input.Quantity;
import org.hydraft.dam.model.results.SegmentResult;
import org.hydraft.dam.model.results.SummaryResult;
import org.hydraft.dam.model.works.AxisProfile;
import org.hydraft.dam.model.works.AxisProfile.Stretch;

/** Fill, cut, stripping and borrow, by the prismoid of a trapezoidal section. */
final class Volumes {
    private static final Messages TEXTS = Messages.of(Volumes.class);

    private final SolverContext context;
    private final double widthM;
    private final double slope;
    private double footprintM2;
    private boolean shown;

    private Volumes(SolverContext context) {
        this.context = context;
        DamSettings dam = context.settings(DamSettings.class);
        Needs needs = new Needs("dam_segments, dam_axis");
        widthM = needs.setting("crest_width_m", dam.getCrestWidthM());
        slope = (needs.setting("upstream_slope", dam.getUpstreamSlope())
                        + needs.setting("downstream_slope", dam.getDownstreamSlope()))
                / 2;
        needs.refuseIfAny();
    }

    static Map<Quantity, Double> of(SolverContext context, AxisProfile axis) {
        return new Volumes(context).add(axis);
    }

    private Map<Quantity, Double> add(AxisProfile axis) {
        List<SegmentResult> rows = axis.stretches().stream().map(this::volumes).toList();
        context.add(SegmentResult.TABLE, rows);
        EarthworkSettings settings = context.settings(EarthworkSettings.class);
        Worksheet sheet = worksheet()
                .given("strippingDepth", "t", settings.getStrippingDepthM(), Unit.M)
                .given("residualBulking", "k_r", settings.getResidualBulking(), Unit.NONE);
        double fillM3 = sheet.state(
                "fill", "V_f", rows.stream().mapToDouble(SegmentResult::fillM3).sum(), Unit.M3);
        double cutM3 = sheet.state(
                "cut", "V_c", rows.stream().mapToDouble(SegmentResult::cutM3).sum(), Unit.M3);
        SummaryResult.add(context, "fill_m3", fillM3);
        SummaryResult.add(context, "cut_m3", cutM3);
        sheet.state("footprint", "A", footprintM2, Unit.M2);
        double strippingM3 = sheet.summarise("stripping_m3", "V_s = t * A", Unit.M3);
        double borrowM3 = sheet.summarise("borrow_m3", "V_b = max(0, V_f - k_r * V_c)", Unit.M3);
        context.summarise(TEXTS.text("summary.volumes", fillM3, cutM3, borrowM3));
        return Map.of(
                Quantity.FILL, fillM3, Quantity.CUT, cutM3, Quantity.STRIPPING, strippingM3, Quantity.BORROW, borrowM3);
    }

    private Worksheet worksheet() {
        return new Worksheet(context, TEXTS, Topics.VOLUMES).under(Clauses.thesis("5.2"));
    }

    /** A segment that passes through zero is fill on one side of that point and cut on the other. */
    private SegmentResult volumes(Stretch stretch) {
        double highM = Math.max(stretch.startHeightM(), stretch.endHeightM());
        double lowM = Math.min(stretch.startHeightM(), stretch.endHeightM());
        double filled = highM <= 0 ? 0 : lowM >= 0 ? 1 : highM / (highM - lowM);
        double fillM = filled * stretch.lengthM();
        footprintM2 += fillM * (widthM + slope * (highM + Math.max(0, lowM)));
        if (filled == 1 && !shown) {
            show(stretch);
        }
        return new SegmentResult(
                stretch.id(),
                prismoidM3(fillM, Math.max(0, highM), Math.max(0, lowM)),
                prismoidM3(stretch.lengthM() - fillM, Math.max(0, -highM), Math.max(0, -lowM)));
    }

    private double prismoidM3(double lengthM, double firstM, double secondM) {
        double meanM = (firstM + secondM) / 2;
        return lengthM * (widthM * meanM + slope * meanM * meanM + slope * Math.pow(firstM - secondM, 2) / 12);
    }

    /** The note works out one segment, and tabulates all. */
    private void show(Stretch stretch) {
        shown = true;
        Worksheet sheet = worksheet()
                .given("segmentLength", "l", stretch.lengthM(), Unit.M)
                .given("crestWidth", "b", widthM, Unit.M)
                .given("meanSlope", "m", slope, Unit.NONE)
                .given("startHeight", "h_1", stretch.startHeightM(), Unit.M)
                .given("endHeight", "h_2", stretch.endHeightM(), Unit.M);
        sheet.calculate("meanHeight", "H = (h_1 + h_2) / 2", Unit.M);
        sheet.calculate("segmentVolume", "V = l * (b * H + m * H^2 + m * (h_1 - h_2)^2 / 12)", Unit.M3);
    }
}
