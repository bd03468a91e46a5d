package org.hydraft.drain.siphons.flow;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.core.results.Finding;
import org.hydraft.core.results.Severity;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Unit;
import org.hydraft.drain.model.field.Aquifer;
import org.hydraft.drain.model.field.Chamber;
import org.hydraft.drain.model.field.SolvedField;
import org.hydraft.drain.model.field.Well;
import org.hydraft.drain.model.field.WellField;

/** What is amiss with the wells of a solved field. */
final class FieldChecks {
    private static final Messages TEXTS = Messages.of(FieldChecks.class);
    private static final double LEAST_FLOW_LPS = 0.001;
    /** Under that of any soil that gravity wells drain, and over any permeability in m/s. */
    private static final double LEAST_PERMEABILITY_MPD = 0.05;

    private FieldChecks() {}

    static void report(SolverContext context, SolvedField solved) {
        WellField field = solved.field();
        checkAquifer(context, field);
        for (int well = 0; well < field.wells().size(); well++) {
            checkLimits(context, solved, well);
            Well own = field.well(well);
            field.wells().subList(0, well).stream()
                    .filter(other -> Math.abs(other.at().xM() - own.at().xM()) < other.radiusM() + own.radiusM()
                            && other.at().distanceM(own.at()) < other.radiusM() + own.radiusM())
                    .findFirst()
                    .ifPresent(other -> context.report(Finding.of(
                            Severity.ERROR,
                            "drain.wells_overlap",
                            own.ref(),
                            TEXTS.text("overlap", own.id(), other.id()))));
        }
        for (int chamber = 0; chamber < field.chambers().size(); chamber++) {
            if (field.branchesOf(chamber).isEmpty()) {
                Chamber idle = field.chambers().get(chamber);
                context.report(
                        Finding.of(Severity.WARNING, "drain.idle_chamber", idle.ref(), TEXTS.text("idle", idle.id())));
            }
        }
    }

    private static void checkAquifer(SolverContext context, WellField field) {
        Aquifer aquifer = field.aquifer();
        if (aquifer.permeabilityMpd() < LEAST_PERMEABILITY_MPD) {
            context.report(Finding.of(
                    Severity.WARNING,
                    "drain.tight_aquifer",
                    ElementRef.setting("drain.permeability_mpd"),
                    TEXTS.text("tightAquifer", aquifer.permeabilityMpd())));
        }
        IntStream.range(0, field.wells().size())
                .filter(well -> field.groundM(well).orElse(Double.POSITIVE_INFINITY) < aquifer.staticLevelM() - 1e-6)
                .boxed()
                .min(Comparator.comparingDouble(well -> field.groundM(well).orElseThrow()))
                .ifPresent(lowest -> {
                    Well well = field.well(lowest);
                    double groundM = field.groundM(lowest).orElseThrow();
                    context.report(Finding.of(
                                    Severity.WARNING,
                                    "drain.water_over_ground",
                                    well.ref(),
                                    TEXTS.text("overGround", well.id(), aquifer.staticLevelM(), groundM))
                            .measuring(aquifer.staticLevelM(), groundM, Unit.M));
                });
    }

    private static void checkLimits(SolverContext context, SolvedField solved, int index) {
        Aquifer aquifer = solved.field().aquifer();
        Well well = solved.field().well(index);
        double flowLps = solved.flowLps(index);
        double capacityLps = aquifer.capacityLps(well);
        if (flowLps > capacityLps) {
            context.report(Finding.of(
                            Severity.ERROR,
                            "drain.over_capacity",
                            well.ref(),
                            TEXTS.text("overCapacity", well.id(), flowLps, capacityLps))
                    .measuring(flowLps, capacityLps, Unit.LPS));
        }
        if (solved.drawdownM(index) > aquifer.allowedDrawdownM()) {
            context.report(Finding.of(
                            Severity.ERROR,
                            "drain.over_drawdown",
                            well.ref(),
                            TEXTS.text("overDrawdown", well.id(), solved.drawdownM(index), aquifer.allowedDrawdownM()))
                    .measuring(solved.drawdownM(index), aquifer.allowedDrawdownM(), Unit.M));
        }
        if (flowLps < -LEAST_FLOW_LPS) {
            context.report(Finding.of(
                            Severity.WARNING, "drain.backflow", well.ref(), TEXTS.text("backflow", well.id(), -flowLps))
                    .measuring(flowLps, 0, Unit.LPS));
        }
    }
}
