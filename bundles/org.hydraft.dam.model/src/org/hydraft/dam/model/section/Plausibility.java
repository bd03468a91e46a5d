package org.hydraft.dam.model.section;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.pipeline.Solver;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.core.results.Finding;
import org.hydraft.core.results.Severity;
import org.hydraft.core.text.Messages;
import org.hydraft.dam.model.DamModel;
import org.hydraft.dam.model.input.DamSettings;
import org.hydraft.dam.model.input.DamSoil;

/** Warns of soils that seem to be given in the wrong unit, and of settings that contradict the drawn section. */
public final class Plausibility implements Solver {
    private static final Messages TEXTS = Messages.of(Plausibility.class);
    /** The share by which a setting may differ from the drawing. */
    private static final double LEEWAY = 0.1;

    @Override
    public void solve(SolverContext context) {
        context.rows(DamSoil.class).stream().map(Soil::of).forEach(soil -> {
            checkWeights(context, soil);
            doubt(context, soil, soil.frictionDeg() > 0 && soil.frictionDeg() < 2, "oddFriction", soil.frictionDeg());
            doubt(context, soil, soil.cohesionKpa() > 0 && soil.cohesionKpa() < 0.1, "oddCohesion", soil.cohesionKpa());
            doubt(
                    context,
                    soil,
                    soil.seeps() && soil.permeabilityMps() > 0.1,
                    "oddPermeability",
                    soil.permeabilityMps());
        });
        context.result(Section.KEY).ifPresent(section -> compare(context, section));
    }

    private static void checkWeights(SolverContext context, Soil soil) {
        boolean odd = soil.unitWeightKnm3() < 8 || soil.unitWeightKnm3() > 30;
        doubt(context, soil, odd, "oddWeight", soil.unitWeightKnm3());
        boolean light = soil.saturatedKnm3() < Math.max(soil.unitWeightKnm3(), DamModel.WATER_KNM3);
        doubt(context, soil, !odd && light, "oddSaturated", soil.saturatedKnm3());
    }

    private static void doubt(SolverContext context, Soil soil, boolean odd, String key, double value) {
        if (odd) {
            context.report(
                    Finding.of(Severity.WARNING, "dam.odd_soil", soil.element(), TEXTS.text(key, soil.id(), value)));
        }
    }

    /** A slope agrees if any side of the ground on its side of the divide has it. */
    private static void compare(SolverContext context, Section section) {
        DamSettings settings = context.settings(DamSettings.class);
        List<Edge> sides = Lines.edges(section.ground());
        compare(
                context,
                "crest_width_m",
                settings.getCrestWidthM(),
                sides.stream()
                        .filter(side -> Math.min(side.from().yM(), side.to().yM()) > section.topM() - Tiling.TOUCHING_M)
                        .map(Edge::runM));
        compare(
                context,
                "upstream_slope",
                settings.getUpstreamSlope(),
                sides.stream()
                        .filter(side ->
                                side.riseM() > Tiling.TOUCHING_M && side.from().xM() < section.divideM())
                        .map(side -> side.runM() / side.riseM()));
        compare(
                context,
                "downstream_slope",
                settings.getDownstreamSlope(),
                sides.stream()
                        .filter(side ->
                                side.riseM() < -Tiling.TOUCHING_M && side.to().xM() > section.divideM())
                        .map(side -> -side.runM() / side.riseM()));
    }

    private static void compare(SolverContext context, String setting, @Nullable Double given, Stream<Double> drawn) {
        if (given != null) {
            double value = given;
            drawn.min(Comparator.comparingDouble(each -> Math.abs(each - value)))
                    .filter(nearest -> Math.abs(nearest - value) > LEEWAY * value)
                    .ifPresent(nearest -> context.report(Finding.of(
                            Severity.WARNING,
                            "dam.setting_differs",
                            ElementRef.setting("dam." + setting),
                            TEXTS.text("settingDiffers", "dam." + setting, value, nearest))));
        }
    }
}
