package org.hydraft.dam.seepage;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Unit;
import org.hydraft.dam.model.Needs;
import org.hydraft.dam.model.Topics;
import org.hydraft.dam.model.Worksheet;
import org.hydraft.dam.model.input.DamCase;
import org.hydraft.dam.model.input.DamSettings;
import org.hydraft.dam.model.results.SeepageResult;
import org.hydraft.dam.model.section.Edge;
import org.hydraft.dam.model.section.Lines;
import org.hydraft.dam.model.section.Section;
import org.hydraft.dam.model.section.Soil;
import org.hydraft.model.geometry.PlanPoint;

/** The hydraulic formula for a uniform dam on a tight base: Dupuit's parabola with Mikhailov's upstream wedge. */
final class HydraulicCheck {
    private static final Messages TEXTS = Messages.of(HydraulicCheck.class);

    private final SolverContext context;
    private final Section section;
    private final Soil body;
    private final double bedM;
    private final double upstreamSlope;
    private final double downstreamSlope;

    HydraulicCheck(SolverContext context, Section section, DamSettings settings) {
        this.context = context;
        this.section = section;
        body = Soil.of(settings.getBodySoil());
        Needs needs = new Needs("dam.body_soil");
        bedM = needs.setting("bed_level_m", settings.getBedLevelM());
        upstreamSlope = needs.setting("upstream_slope", settings.getUpstreamSlope());
        downstreamSlope = needs.setting("downstream_slope", settings.getDownstreamSlope());
        if (!body.seeps()) {
            needs.fault("body_soil", TEXTS.text("bodyDoesNotSeep", body.id()));
        }
        needs.refuseIfAny();
    }

    Soil body() {
        return body;
    }

    /** Empty where the section is not of the shape that the formula assumes. */
    Optional<SeepageResult> of(DamCase loadCase, Pools pools) {
        double upstreamM = pools.upstreamM() - bedM;
        double tailM = Math.max(0, pools.downstreamM() - bedM);
        OptionalDouble waterline = crossings(outline(), pools.upstreamM())
                .filter(xM -> xM <= pools.divideM())
                .max();
        if (upstreamM <= tailM || waterline.isEmpty()) {
            return Optional.empty();
        }
        double startM = waterline.getAsDouble() - upstreamSlope * upstreamM / (2 * upstreamSlope + 1);
        OptionalDouble drain = crossings(drainEdges(), bedM + tailM).min();
        OptionalDouble toe = crossings(outline(), bedM + tailM)
                .filter(xM -> xM >= pools.divideM())
                .min();
        double endM = drain.orElse(toe.orElse(Double.NaN));
        if (!(endM > startM)) {
            return Optional.empty();
        }
        double faceM = drain.isPresent() ? 0 : faceM(upstreamM, tailM, endM - startM);
        Worksheet sheet = new Worksheet(context, TEXTS, Topics.SEEPAGE)
                .inCase(loadCase.getId())
                .given("permeability", "k", body.permeabilityMps(), Unit.MPS.withDecimals(-1))
                .given("upstreamDepth", "H_1", upstreamM, Unit.M)
                .given("upstreamSlope", "m_1", upstreamSlope, Unit.NONE)
                .given("waterline", "x_1", waterline.getAsDouble(), Unit.M)
                .given("exitX", "x_2", endM - downstreamSlope * faceM, Unit.M);
        sheet.state("exitHeight", "e", tailM + faceM, Unit.M);
        sheet.calculate("length", "L = x_2 - x_1 + m_1 * H_1 / (2 * m_1 + 1)", Unit.M);
        double discharge = sheet.calculate("discharge", "q = k * (H_1^2 - e^2) / (2 * L)", Unit.M2PS);
        double gradient = sheet.calculate("meanGradient", "J = (H_1 - e) / L", Unit.NONE);
        return Optional.of(new SeepageResult("hydraulic", loadCase.getId(), discharge, bedM + tailM + faceM, gradient));
    }

    /** The ground, and the vertical ends of the section. */
    private Stream<Edge> outline() {
        List<PlanPoint> points = new ArrayList<>(section.ground());
        points.add(0, new PlanPoint(section.leftM(), section.bottomM()));
        points.add(new PlanPoint(section.rightM(), section.bottomM()));
        return Lines.edges(points).stream();
    }

    private Stream<Edge> drainEdges() {
        return section.zones().stream().filter(zone -> zone.soil().drain()).flatMap(zone -> zone.edges().stream());
    }

    private static DoubleStream crossings(Stream<Edge> edges, double levelM) {
        return edges.flatMap(edge -> Stream.of(-1e-9, 1e-9).flatMap(slack -> edge.atLevel(levelM + slack).stream()))
                .mapToDouble(PlanPoint::xM);
    }

    /** The height of the seepage face at which the downstream wedge passes what the parabola brings. */
    private double faceM(double upstreamM, double tailM, double toTailwaterM) {
        double low = 0;
        double high = Math.min(upstreamM - tailM, toTailwaterM / downstreamSlope);
        for (int round = 0; round < 60; round++) {
            double faceM = (low + high) / 2;
            double exitM = tailM + faceM;
            double brought = (upstreamM * upstreamM - exitM * exitM) / (2 * (toTailwaterM - downstreamSlope * faceM));
            if (brought > faceM * (1 + Math.log(exitM / faceM)) / (downstreamSlope + 0.5)) {
                low = faceM;
            } else {
                high = faceM;
            }
        }
        return low;
    }
}
