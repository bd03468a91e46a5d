package org.hydraft.drain.siphons.input;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.core.schema.Inputs;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Unit;
import org.hydraft.drain.model.DrainTopic;
import org.hydraft.drain.model.field.Aquifer;
import org.hydraft.drain.model.network.Borewell;
import org.hydraft.drain.model.network.Collector;
import org.hydraft.drain.model.network.DrainSettings;
import org.hydraft.drain.model.network.WellLine;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.model.geometry.Polyline;

/** The aquifer of the settings. */
public final class AquiferReader {
    private static final Messages TEXTS = Messages.of(AquiferReader.class);
    private static final int GROUND_SAMPLES = 200;

    private AquiferReader() {}

    /** @throws Refusal naming each setting that is missing or does not fit the others */
    public static Aquifer read(SolverContext context) {
        DrainSettings settings = context.settings(DrainSettings.class);
        List<Fault> faults = new ArrayList<>();
        Aquifer aquifer = new Aquifer(
                required(staticLevelM(context, settings), "static_level_m", faults),
                required(settings.getAquiferBaseM(), "aquifer_base_m", faults),
                required(settings.getPermeabilityMpd(), "permeability_mpd", faults),
                required(settings.getInfluenceRadiusM(), "influence_radius_m", faults),
                settings.getAllowedDrawdownM());
        if (aquifer.thicknessM() <= 0) {
            faults.add(Fault.of(
                    ElementRef.setting("drain.aquifer_base_m"),
                    "",
                    TEXTS.text("noThickness", aquifer.baseM(), aquifer.staticLevelM())));
        }
        Refusal.ifAny(faults);
        return aquifer;
    }

    private static double required(@Nullable Double value, String name, List<Fault> faults) {
        if (value == null) {
            faults.add(Fault.of(ElementRef.setting("drain." + name), "", TEXTS.text("missing." + name)));
            return Double.NaN;
        }
        return value;
    }

    private static @Nullable Double staticLevelM(SolverContext context, DrainSettings settings) {
        if (settings.getStaticLevelM() != null || settings.getWaterDepthM() == null) {
            return settings.getStaticLevelM();
        }
        OptionalDouble lowestM = Stream.of(Borewell.class, Collector.class)
                .flatMap(type -> context.rows(type).stream())
                .flatMapToDouble(node -> context.survey().findGroundM(node.getGroundM(), PlanPoint.of(node)).stream())
                .min();
        lowestM = DoubleStream.concat(
                        lowestM.stream(),
                        context.rows(WellLine.class).stream().flatMapToDouble(line -> groundsM(context, line)))
                .min();
        if (lowestM.isEmpty()) {
            return null;
        }
        return context.record(DrainTopic.AQUIFER
                        .step(ElementRef.NONE, TEXTS.text("staticLevel"))
                        .given("Z_min", lowestM.getAsDouble(), Unit.M, TEXTS.text("lowestGround"))
                        .given("h_w", settings.getWaterDepthM(), Unit.M, TEXTS.text("waterDepth"))
                        .calculate("Z_st = Z_min - h_w", Unit.M))
                .value();
    }

    private static DoubleStream groundsM(Inputs inputs, WellLine line) {
        Polyline course = line.getCourse();
        double stepM = course.lengthM() / GROUND_SAMPLES;
        return IntStream.rangeClosed(0, stepM > 0 ? GROUND_SAMPLES : -1)
                .mapToObj(i -> inputs.survey().findGroundM(line.getGroundM(), course.pointAt(i * stepM)))
                .flatMapToDouble(OptionalDouble::stream);
    }
}
