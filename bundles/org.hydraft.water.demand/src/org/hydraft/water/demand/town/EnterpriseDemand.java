package org.hydraft.water.demand.town;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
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
import org.hydraft.water.model.network.Enterprise;
import org.hydraft.water.model.network.Shift;
import org.hydraft.water.model.value.Hours;

/** What one enterprise draws. Only its process water varies with the season. */
final class EnterpriseDemand {
    private static final Messages TEXTS = Messages.of(EnterpriseDemand.class);
    /** For a worker's shift; SNiP 2.04.02-84, 2.4. */
    private static final double HOT_SHOP_L = 45;

    private static final double COLD_SHOP_L = 25;
    private static final Unit SMALL_M3PD = Unit.M3PD.withDecimals(1);

    private final SolverContext context;
    private final Enterprise enterprise;
    private final List<Shift> shifts;
    private final Optional<DemandNorms.Industry> industry;
    private final double kSummer;
    private final double kWinter;

    EnterpriseDemand(SolverContext context, Enterprise enterprise) {
        this.context = context;
        this.enterprise = enterprise;
        this.shifts = context.rows(Shift.class).stream()
                .filter(shift -> shift.getEnterprise() == enterprise)
                .toList();
        this.industry = context.catalogue(DemandNorms.INDUSTRIES).stream()
                .filter(row -> row.industry().equals(enterprise.getIndustry()))
                .findFirst();
        this.kSummer = enterprise.isSetKSummer()
                ? enterprise.getKSummer()
                : seasonal("k_summer", DemandNorms.Industry::kSummer);
        this.kWinter = enterprise.isSetKWinter()
                ? enterprise.getKWinter()
                : seasonal("k_winter", DemandNorms.Industry::kWinter);
    }

    private double seasonal(String column, Function<DemandNorms.Industry, Double> factor) {
        industry.map(factor).ifPresent(value -> context.choose(Choice.of(enterprise, column, value)));
        return industry.map(factor).orElse(1.0);
    }

    /** From the process water of drinking quality alone, to all the water that such a works takes. */
    private void checkNorm(Shift shift, DemandNorms.Industry norm) {
        double leastM3 = norm.potableProcessMinM3();
        double mostM3 = norm.technicalMaxM3() + norm.potableProcessMaxM3() + norm.potableDomesticMaxM3();
        double givenM3 = shift.getNormM3();
        if (givenM3 < leastM3 || givenM3 > mostM3) {
            context.report(Finding.of(
                            Severity.WARNING,
                            "water.norm_range",
                            ElementRef.of(shift),
                            TEXTS.text("shift.normRange", givenM3, leastM3, mostM3))
                    .measuring(givenM3, givenM3 < leastM3 ? leastM3 : mostM3, Unit.M3.withDecimals(2)));
        }
    }

    WaterUser calculate() {
        if (shifts.isEmpty()) {
            context.report(Finding.of(
                    Severity.WARNING, "water.no_shifts", ElementRef.of(enterprise), TEXTS.text("enterprise.noShifts")));
        }
        industry.ifPresent(norm -> shifts.forEach(shift -> checkNorm(shift, norm)));
        Step process = context.record(step("enterprise.process")
                .given("P", column(Shift::getOutput), Unit.NONE, TEXTS.text("enterprise.output"))
                .given("q_unit", column(Shift::getNormM3), Unit.M3, TEXTS.text("enterprise.norm"))
                .calculate("Q_proc = sum(P * q_unit)", SMALL_M3PD));
        Step domestic = recordUnlessZero(step("enterprise.domestic")
                .given("q_hot", HOT_SHOP_L, Unit.L, TEXTS.text("enterprise.hotNorm"))
                .given("n_hot", column(Shift::getHotWorkers), Unit.NONE, TEXTS.text("enterprise.hotWorkers"))
                .given("q_cold", COLD_SHOP_L, Unit.L, TEXTS.text("enterprise.coldNorm"))
                .given("n_cold", column(Shift::getColdWorkers), Unit.NONE, TEXTS.text("enterprise.coldWorkers"))
                .calculate("Q_dom = sum(q_hot * n_hot + q_cold * n_cold) / 1000", SMALL_M3PD));
        Step showers = recordUnlessZero(step("enterprise.showers")
                .given("n_sh", column(Shift::getShowerUsers), Unit.NONE, TEXTS.text("enterprise.showerUsers"))
                .given("q_sh", column(Shift::getShowerL), Unit.L, TEXTS.text("enterprise.showerNorm"))
                .calculate("Q_sh = sum(n_sh * q_sh) / 1000", SMALL_M3PD));
        Function<String, Step.Builder> day =
                title -> step(title).given(process).given(domestic).given(showers);
        Step average = context.record(day.apply("enterprise.average")
                .forColumn("average_m3pd")
                .calculate("Q_day = Q_proc + Q_dom + Q_sh", Unit.M3PD));
        Step max = context.record(day.apply("enterprise.max")
                .forColumn("max_m3pd")
                .given("K_sum", kSummer, Unit.NONE, TEXTS.text("enterprise.kSummer"))
                .calculate("Q_day.max = K_sum * Q_proc + Q_dom + Q_sh", Unit.M3PD));
        Step min = context.record(day.apply("enterprise.min")
                .forColumn("min_m3pd")
                .given("K_win", kWinter, Unit.NONE, TEXTS.text("enterprise.kWinter"))
                .calculate("Q_day.min = K_win * Q_proc + Q_dom + Q_sh", Unit.M3PD));
        Faults faults = new Faults();
        Day hourlyM3 = faults.each(shifts, this::hourlyM3).stream().reduce(Day.ZERO, Day::plus);
        faults.refuseIfAny();
        return new WaterUser(
                new ConsumerResult(enterprise.getId(), average.value(), max.value(), min.value(), null, null),
                hourlyM3);
    }

    private Day hourlyM3(Shift shift) {
        List<Hours.Span> spans = shift.getHours().spans();
        int hourAfter = spans.get(spans.size() - 1).end() % Hours.PER_DAY;
        double showersM3 = shift.getShowerUsers() * shift.getShowerL() / 1000;
        if (shift.getShowerUsers() > 0 && !shift.isSetShowerL()) {
            context.report(Finding.of(
                    Severity.WARNING, "water.no_shower_norm", ElementRef.of(shift), TEXTS.text("shift.noShowerNorm")));
        }
        return Day.even(shift.getHours(), kSummer * shift.getOutput() * shift.getNormM3())
                .plus(domesticShape(shift, DemandNorms.ShiftShare::hotShopPct)
                        .times(HOT_SHOP_L * shift.getHotWorkers() / 1000))
                .plus(domesticShape(shift, DemandNorms.ShiftShare::coldShopPct)
                        .times(COLD_SHOP_L * shift.getColdWorkers() / 1000))
                .plus(Day.of(hour -> hour == hourAfter ? showersM3 : 0));
    }

    /** Sums to 1. */
    private Day domesticShape(Shift shift, ToDoubleFunction<DemandNorms.ShiftShare> shop) {
        if (!enterprise.isShopPatterns()) {
            return Day.even(shift.getHours(), 1);
        }
        List<DemandNorms.ShiftShare> pattern = context.catalogue(DemandNorms.SHIFT_PATTERNS);
        List<Integer> worked = shift.getHours().hours().boxed().toList();
        Day shape = Day.of(hour -> pattern.stream()
                .filter(row -> worked.contains(hour) && row.hourOfShift() == worked.indexOf(hour))
                .mapToDouble(shop)
                .sum());
        if (worked.size() != pattern.size() || shape.sum() <= 0) {
            throw Faults.refusal(shift, "hours", TEXTS.text("shift.otherLength", worked.size(), pattern.size()));
        }
        return shape.scaledTo(1);
    }

    private Step recordUnlessZero(Step step) {
        return step.value() == 0 ? step : context.record(step);
    }

    private List<Double> column(Function<Shift, Double> figure) {
        return shifts.stream().map(figure).toList();
    }

    private Step.Builder step(String title) {
        return Step.of(Topics.DAILY, ElementRef.of(enterprise), TEXTS.text(title))
                .under(Clauses.norm("2.4"));
    }
}
