package org.hydraft.dam.earthworks;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.core.results.Finding;
import org.hydraft.core.results.Severity;
import org.hydraft.core.text.Messages;
import org.hydraft.dam.model.input.AxisPoint;
import org.hydraft.dam.model.input.AxisSegment;
import org.hydraft.dam.model.input.EarthworkSettings;
import org.hydraft.dam.model.results.CrestResult;
import org.hydraft.dam.model.section.Edge;
import org.hydraft.dam.model.section.Lines;
import org.hydraft.dam.model.section.Section;
import org.hydraft.dam.model.works.AxisProfile;
import org.hydraft.dam.model.works.AxisProfile.Stretch;
import org.hydraft.model.geometry.PlanPoint;

/** The segments of the axis: those of the table, else those of the axis drawn on the terrain. */
final class AxisReader {
    private static final Messages TEXTS = Messages.of(AxisReader.class);
    private static final int MOST_SEGMENTS = 20_000;

    private AxisReader() {}

    static Optional<AxisProfile> read(SolverContext context) {
        List<AxisSegment> segments = context.rows(AxisSegment.class);
        List<AxisPoint> points = context.rows(AxisPoint.class);
        if (segments.isEmpty()) {
            return points.isEmpty() ? Optional.empty() : Optional.of(onTerrain(context, points));
        }
        if (!points.isEmpty()) {
            context.report(Finding.of(
                    Severity.NOTE, "dam.axis_unused", ElementRef.wholeTable("dam_axis"), TEXTS.text("axisUnused")));
        }
        return Optional.of(new AxisProfile(
                crestM(context),
                segments.stream()
                        .map(row -> new Stretch(
                                row.getId(),
                                ElementRef.of(row),
                                row.getLengthM(),
                                row.getStartHeightM(),
                                row.getEndHeightM()))
                        .toList()));
    }

    private static OptionalDouble crestM(SolverContext context) {
        Double givenM = context.settings(EarthworkSettings.class).getCrestLevelM();
        if (givenM != null) {
            return OptionalDouble.of(givenM);
        }
        return context.result(Section.KEY)
                .map(section -> OptionalDouble.of(section.topM()))
                .orElseGet(() -> context.results(CrestResult.TABLE).stream()
                        .mapToDouble(CrestResult::crestLevelM)
                        .max());
    }

    private static AxisProfile onTerrain(SolverContext context, List<AxisPoint> points) {
        double crestM = crestM(context)
                .orElseThrow(() ->
                        Refusal.badInput(Fault.of(ElementRef.setting("dam.crest_level_m"), "", TEXTS.text("noCrest"))));
        List<Edge> legs = Lines.edges(points.stream()
                .map(point -> new PlanPoint(point.getXM(), point.getYM()))
                .toList());
        double lengthM = legs.stream().mapToDouble(Edge::lengthM).sum();
        double stepM = context.settings(EarthworkSettings.class).getAxisStepM();
        if (lengthM == 0 || lengthM / stepM > MOST_SEGMENTS) {
            throw Refusal.badInput(Fault.of(points.get(0), "", TEXTS.text("axisLength", lengthM, MOST_SEGMENTS)));
        }
        List<Stretch> stretches = new ArrayList<>();
        for (int i = 0; i < legs.size(); i++) {
            Edge leg = legs.get(i);
            AxisPoint from = points.get(i);
            int count = (int) Math.ceil(leg.lengthM() / stepM - 1e-9);
            for (int step = 0; step < count; step++) {
                stretches.add(new Stretch(
                        String.valueOf(stretches.size() + 1),
                        ElementRef.of(from),
                        leg.lengthM() / count,
                        crestM - groundM(context, from, leg.at((double) step / count)),
                        crestM - groundM(context, from, leg.at((step + 1.0) / count))));
            }
        }
        double openM = Math.max(
                stretches.get(0).startHeightM(),
                stretches.get(stretches.size() - 1).endHeightM());
        if (openM > 0.05) {
            context.report(Finding.of(
                    Severity.WARNING,
                    "dam.axis_short",
                    ElementRef.wholeTable("dam_axis"),
                    TEXTS.text("axisShort", openM)));
        }
        return new AxisProfile(OptionalDouble.of(crestM), stretches);
    }

    private static double groundM(SolverContext context, AxisPoint from, PlanPoint at) {
        return context.survey()
                .terrain()
                .levelM(at)
                .orElseThrow(() -> Refusal.badInput(Fault.of(from, "", TEXTS.text("offTerrain", at.xM(), at.yM()))));
    }
}
