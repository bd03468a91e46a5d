package org.hydraft.water.structures.pumps;

import java.util.Comparator;
import java.util.Optional;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.core.results.Finding;
import org.hydraft.core.results.Severity;
import org.hydraft.core.results.Step;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Unit;
import org.hydraft.water.model.Clauses;
import org.hydraft.water.model.Topics;
import org.hydraft.water.model.network.CaseKind;
import org.hydraft.water.model.network.Station;
import org.hydraft.water.model.structures.PumpCurve;
import org.hydraft.water.model.structures.StructureNorms;

/** How many pumps of one curve work, and how many stand by. */
final class PumpCounts {
    private static final Messages TEXTS = Messages.of(PumpCounts.class);

    private final SolverContext context;
    private final Station station;
    private final PumpCurve curve;

    PumpCounts(SolverContext context, Station station, PumpCurve curve) {
        this.context = context;
        this.station = station;
        this.curve = curve;
    }

    /** Empty, with a finding, if the pump cannot reach the head. */
    Optional<Integer> working(Duty duty) {
        double headM = duty.head().value();
        if (headM >= curve.shutoffHeadM()) {
            context.report(Finding.of(
                            Severity.ERROR,
                            "water.pump_too_weak",
                            ElementRef.of(station),
                            TEXTS.text("pump.tooWeak", curve.shutoffHeadM(), headM))
                    .inCase(duty.solved().id())
                    .measuring(curve.shutoffHeadM(), headM, Unit.M));
            return Optional.empty();
        }
        boolean inFire = duty.solved().kind() == CaseKind.FIRE;
        Step each = context.record(step(inFire ? "pump.fireFlow" : "pump.flow")
                .under(Clauses.book("4.3"))
                .given("H_0", curve.shutoffHeadM(), Unit.M, TEXTS.text("pump.shutoff"))
                .given(duty.head())
                .given("S", curve.resistanceS2m5(), Unit.S2M5, TEXTS.text("pump.resistance"))
                .calculate("q_p = 1000 * sqrt((H_0 - H_ps) / S)", Unit.LPS));
        Step count = context.record(step(inFire ? "pump.fireCount" : "pump.count")
                .forColumn(inFire ? "fire_pumps" : "pumps")
                .under(Clauses.norm("7.3"))
                .given(duty.flow())
                .given(each)
                .calculate("n_p = max(2, ceil(q_ps / q_p))", Unit.NONE));
        return Optional.of((int) count.value());
    }

    int standby(int working) {
        StructureNorms.Standby row = context.catalogue(StructureNorms.STANDBY).stream()
                .filter(each -> each.category() == station.getCategory() && working <= limitOf(each))
                .min(Comparator.comparingInt(PumpCounts::limitOf))
                .orElseThrow(() ->
                        Refusal.badInput(Fault.of(station, "category", TEXTS.text("pump.noStandbyRow", working))));
        if (!row.confirmed()) {
            context.report(Finding.of(
                    Severity.NOTE,
                    "water.unconfirmed_row",
                    ElementRef.of(station),
                    TEXTS.text("pump.unconfirmed", row.standby())));
        }
        context.record(step("pump.standby")
                .forColumn("standby_pumps")
                .under(Clauses.normTable("32"))
                .state("n_res", row.standby(), Unit.NONE));
        return row.standby();
    }

    private static int limitOf(StructureNorms.Standby row) {
        Integer limit = row.workingUpTo();
        return limit == null ? Integer.MAX_VALUE : limit;
    }

    private Step.Builder step(String title) {
        return Step.of(Topics.PUMPS, ElementRef.of(station), TEXTS.text(title));
    }
}
