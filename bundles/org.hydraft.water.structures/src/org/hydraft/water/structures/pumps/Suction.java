package org.hydraft.water.structures.pumps;

import java.util.Optional;
import java.util.function.Function;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.core.results.Finding;
import org.hydraft.core.results.Severity;
import org.hydraft.core.results.Step;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Unit;
import org.hydraft.water.model.Clauses;
import org.hydraft.water.model.Topics;
import org.hydraft.water.model.network.Station;
import org.hydraft.water.model.network.WaterSettings;
import org.hydraft.water.model.structures.ReservoirResult;

/** The levels that the pumps draw from: in ordinary work, and at the end of a fire. */
record Suction(Step ordinary, Step inFire) {
    private static final Messages TEXTS = Messages.of(Suction.class);

    /** Those of the reservoirs, else the level of the source, else the ground at the station. */
    static Suction of(SolverContext context, Station station) {
        Function<String, Step.Builder> step = title ->
                Step.of(Topics.PUMPS, ElementRef.of(station), TEXTS.text(title)).under(Clauses.book("4.3"));
        Optional<ReservoirResult> reservoir =
                context.results(ReservoirResult.TABLE).stream().findFirst();
        if (reservoir.isPresent()) {
            Step mean = step.apply("suction.mean")
                    .given("Z_max", reservoir.get().maxLevelM(), Unit.M, TEXTS.text("suction.max"))
                    .given("Z_min", reservoir.get().minLevelM(), Unit.M, TEXTS.text("suction.min"))
                    .calculate("Z_s = (Z_max + Z_min) / 2", Unit.M);
            return new Suction(
                    context.record(mean),
                    step.apply("suction.bottom").state("Z_s", reservoir.get().bottomM(), Unit.M));
        }
        Double givenM = context.settings(WaterSettings.class).getSourceLevelM();
        double levelM = givenM == null ? context.survey().groundM(station.getNode()) : givenM;
        if (givenM == null) {
            context.report(Finding.of(
                    Severity.WARNING,
                    "water.suction_assumed",
                    ElementRef.of(station),
                    TEXTS.text("suction.assumed", levelM)));
        }
        Step level = context.record(step.apply("suction.level").state("Z_s", levelM, Unit.M));
        return new Suction(level, level);
    }
}
