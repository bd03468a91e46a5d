package org.hydraft.water.demand.town;

import java.util.Optional;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.core.results.Choice;
import org.hydraft.core.results.Finding;
import org.hydraft.core.results.Severity;
import org.hydraft.core.results.Step;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Unit;
import org.hydraft.water.demand.Day;
import org.hydraft.water.demand.Faults;
import org.hydraft.water.model.Clauses;
import org.hydraft.water.model.Topics;
import org.hydraft.water.model.demand.ConsumerResult;
import org.hydraft.water.model.demand.DemandNorms;
import org.hydraft.water.model.network.Irrigation;

/** What one row of irrigation draws. Nothing is watered on the minimum day. */
final class IrrigationDemand {
    private static final Messages TEXTS = Messages.of(IrrigationDemand.class);

    private final SolverContext context;
    private final Irrigation row;

    IrrigationDemand(SolverContext context, Irrigation row) {
        this.context = context;
        this.row = row;
    }

    WaterUser calculate() {
        Step max = context.record(row.getNormLpd() == null ? byArea() : byResidents());
        Step average = context.record(step("irrigation.average", "average_m3pd")
                .given("k_av", row.getAverageShare(), Unit.NONE, TEXTS.text("irrigation.averageShare"))
                .given(max)
                .calculate("Q_day = k_av * Q_day.max", Unit.M3PD));
        return new WaterUser(
                new ConsumerResult(row.getId(), average.value(), max.value(), 0, null, null),
                Day.even(row.getHours(), max.value()));
    }

    private Step byResidents() {
        if (row.getAreaHa() != null || row.getRateLpm2() != null) {
            throw Faults.refusal(row, "norm_lpd", TEXTS.text("irrigation.both"));
        }
        return step("irrigation.max", "max_m3pd")
                .given("N", row.getZone().getPopulation(), Unit.NONE, TEXTS.text("population"))
                .given("q_irr", row.getNormLpd(), Unit.LPD, TEXTS.text("irrigation.norm"))
                .calculate("Q_day.max = N * q_irr / 1000", Unit.M3PD);
    }

    private Step byArea() {
        if (row.getAreaHa() == null) {
            throw Faults.refusal(row, "area_ha", TEXTS.text("irrigation.neither"));
        }
        return step("irrigation.max", "max_m3pd")
                .given("F", row.getAreaHa(), Unit.HA, TEXTS.text("irrigation.area"))
                .given("q_irr", rateLpm2(), Unit.LPM2, TEXTS.text("irrigation.rate"))
                .given("n", row.getWaterings(), Unit.NONE, TEXTS.text("irrigation.waterings"))
                .calculate("Q_day.max = 10 * F * q_irr * n", Unit.M3PD);
    }

    private double rateLpm2() {
        Optional<DemandNorms.Watering> surface = context.catalogue(DemandNorms.WATERING).stream()
                .filter(each -> each.surface().equals(row.getSurface()))
                .findFirst();
        if (row.getRateLpm2() == null) {
            double chosen = surface.orElseThrow(() -> Faults.refusal(row, "rate_lpm2", TEXTS.text("irrigation.noRate")))
                    .maxLpm2();
            context.choose(Choice.of(row, "rate_lpm2", chosen));
            return chosen;
        }
        double given = row.getRateLpm2();
        surface.filter(norm -> given < norm.minLpm2() || given > norm.maxLpm2())
                .ifPresent(norm -> context.report(Finding.of(
                                Severity.WARNING,
                                "water.norm_range",
                                ElementRef.of(row),
                                TEXTS.text("irrigation.rateRange", given, norm.minLpm2(), norm.maxLpm2()))
                        .measuring(given, given < norm.minLpm2() ? norm.minLpm2() : norm.maxLpm2(), Unit.LPM2)
                        .under(Clauses.norm("2.3"))));
        return given;
    }

    private Step.Builder step(String title, String column) {
        return Step.of(Topics.DAILY, ElementRef.of(row), TEXTS.text(title))
                .forColumn(column)
                .under(Clauses.norm("2.3"));
    }
}
