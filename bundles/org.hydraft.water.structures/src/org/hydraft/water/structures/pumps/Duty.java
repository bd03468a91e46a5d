package org.hydraft.water.structures.pumps;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.core.results.Finding;
import org.hydraft.core.results.Results;
import org.hydraft.core.results.Severity;
import org.hydraft.core.results.Step;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Unit;
import org.hydraft.water.model.Clauses;
import org.hydraft.water.model.Topics;
import org.hydraft.water.model.demand.DesignLoads;
import org.hydraft.water.model.network.CaseKind;
import org.hydraft.water.model.network.Station;
import org.hydraft.water.model.network.Tower;

/** A flow that the station must give, and the head at which it gives it. */
record Duty(StationCase solved, Step flow, Step head) {
    private static final Messages TEXTS = Messages.of(Duty.class);

    /**
     * From the first peak case, else the first case of given demands. With a tower, the pumps work between the peak
     * and the transit, so their head is the mean of the two.
     */
    static Optional<Duty> ordinary(SolverContext context, Station station, List<StationCase> cases, Suction suction) {
        Optional<StationCase> found = first(cases, CaseKind.PEAK).or(() -> cases.stream()
                .filter(each -> each.kind() == CaseKind.GIVEN)
                .findFirst());
        return found.map(peak -> {
            double flowLps = peak.kind() == CaseKind.PEAK ? designFlowLps(context, peak) : peak.flowLps();
            Step flow = context.record(step(station, "duty.flow", "flow_lps").state("q_ps", flowLps, Unit.LPS));
            Step.Builder head = step(station, "duty.head", "head_m")
                    .given("Z_p", peak.levelM(), Unit.M, TEXTS.text("duty.peakLevel"))
                    .given(suction.ordinary())
                    .given("h_ps", station.getLossM(), Unit.M, TEXTS.text("duty.loss"));
            Optional<StationCase> transit =
                    context.single(Tower.class).flatMap(tower -> first(cases, CaseKind.TRANSIT));
            transit.ifPresent(each -> head.given("Z_tr", each.levelM(), Unit.M, TEXTS.text("duty.transitLevel")));
            String level = transit.isPresent() ? "(Z_p + Z_tr) / 2" : "Z_p";
            return new Duty(peak, flow, context.record(head.calculate("H_ps = " + level + " - Z_s + h_ps", Unit.M)));
        });
    }

    /** The top stage; with no tower, the peak demand, or more where given demands add to it. */
    private static double designFlowLps(Results results, StationCase peak) {
        return Math.max(
                peak.flowLps(), results.result(DesignLoads.KEY).orElseThrow().designSupplyLps());
    }

    /** Of several fire cases, that which needs the greatest head. */
    static Optional<Duty> inFire(SolverContext context, Station station, List<StationCase> cases, Suction suction) {
        return cases.stream()
                .filter(each -> each.kind() == CaseKind.FIRE)
                .max(Comparator.comparingDouble(StationCase::levelM))
                .map(fire -> new Duty(
                        fire,
                        context.record(
                                step(station, "fire.flow", "fire_flow_lps").state("q_ps", fire.flowLps(), Unit.LPS)),
                        context.record(step(station, "fire.head", "fire_head_m")
                                .given("Z_f", fire.levelM(), Unit.M, TEXTS.text("fire.level"))
                                .given(suction.inFire())
                                .given("h_ps", station.getFireLossM(), Unit.M, TEXTS.text("fire.loss"))
                                .calculate("H_ps = Z_f - Z_s + h_ps", Unit.M))));
    }

    /** Where the water is drawn from above the level that the network needs, the head is no duty for a pump. */
    void reportIfNeedless(SolverContext context, Station station) {
        if (head.value() <= 0) {
            context.report(Finding.of(
                            Severity.WARNING,
                            "water.pumps_needless",
                            ElementRef.of(station),
                            TEXTS.text("duty.needless", head.value()))
                    .inCase(solved.id())
                    .measuring(head.value(), 0, Unit.M));
        }
    }

    private static Optional<StationCase> first(List<StationCase> cases, CaseKind kind) {
        return cases.stream().filter(each -> each.kind() == kind).findFirst();
    }

    private static Step.Builder step(Station station, String title, String column) {
        return Step.of(Topics.PUMPS, ElementRef.of(station), TEXTS.text(title))
                .forColumn(column)
                .under(Clauses.book("4.3"));
    }
}
