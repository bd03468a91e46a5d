package org.hydraft.water.demand.town;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.core.results.Choice;
import org.hydraft.core.results.Finding;
import org.hydraft.core.results.Severity;
import org.hydraft.core.results.Step;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.core.text.Unit;
import org.hydraft.water.demand.Day;
import org.hydraft.water.demand.Faults;
import org.hydraft.water.model.Clauses;
import org.hydraft.water.model.Topics;
import org.hydraft.water.model.demand.ConsumerResult;
import org.hydraft.water.model.demand.DemandNorms;
import org.hydraft.water.model.network.Zone;
import org.hydraft.water.model.value.Hours;

/** What the residents of one zone draw. */
final class ZoneDemand {
    private static final Messages TEXTS = Messages.of(ZoneDemand.class);
    /** Where the norm's ranges for baths with gas heaters and for central hot water meet. */
    private static final double ASSUMED_NORM_LPD = 230;
    /** Tkachuk and Shadura, formula 2.10, holds from this maximum day up. */
    private static final double LEAST_DAY_FOR_FORMULA_M3 = 200;
    /** Half the widest gap between the names of the norm's patterns. */
    private static final double PATTERN_REACH = 0.25;

    private final SolverContext context;
    private final Zone zone;

    ZoneDemand(SolverContext context, Zone zone) {
        this.context = context;
        this.zone = zone;
    }

    WaterUser calculate(Patterns patterns) {
        Step average = context.record(daily("zone.average", "average_m3pd")
                .given("N", zone.getPopulation(), Unit.NONE, TEXTS.text("population"))
                .given("q_res", normLpd(), Unit.LPD, TEXTS.text("zone.norm"))
                .given("K_loc", zone.getLocalFactor(), Unit.NONE, TEXTS.text("zone.localFactor"))
                .calculate("Q_day = N * q_res * K_loc / 1000", Unit.M3PD));
        Step max = context.record(daily("zone.max", "max_m3pd")
                .given("K_day.max", zone.getKDayMax(), Unit.NONE, TEXTS.text("zone.kDayMax"))
                .given(average)
                .calculate("Q_day.max = K_day.max * Q_day", Unit.M3PD));
        Step min = context.record(daily("zone.min", "min_m3pd")
                .given("K_day.min", zone.getKDayMin(), Unit.NONE, TEXTS.text("zone.kDayMin"))
                .given(average)
                .calculate("Q_day.min = K_day.min * Q_day", Unit.M3PD));
        if (zone.getKDayMax() < 1 || zone.getKDayMin() > 1) {
            context.report(
                    warning("water.day_factors", TEXTS.text("zone.dayFactors", zone.getKDayMax(), zone.getKDayMin())));
        }
        double kHour = context.record(peakFactor(max)).value();
        String pattern = zone.getPattern() == null ? choosePattern(patterns, kHour) : zone.getPattern();
        Day sharesPct = patterns.sharesPct(zone, pattern);
        context.record(Step.of(Topics.HOURLY, ElementRef.of(zone), TEXTS.text("zone.peak"))
                .under(Clauses.book("2.2"))
                .given(max)
                .given("p_max", sharesPct.max(), Unit.PCT, TEXTS.text("zone.peakShare"))
                .calculate("Q_h = Q_day.max * p_max / 100", Unit.M3PH));
        return new WaterUser(
                new ConsumerResult(zone.getId(), average.value(), max.value(), min.value(), kHour, pattern),
                sharesPct.times(max.value() / 100));
    }

    private double normLpd() {
        Optional<DemandNorms.Housing> housing = context.catalogue(DemandNorms.HOUSING).stream()
                .filter(row -> row.housing().equals(zone.getHousing()))
                .findFirst();
        if (zone.getNormLpd() != null) {
            double givenLpd = zone.getNormLpd();
            housing.filter(row -> givenLpd < row.minLpd() || givenLpd > row.maxLpd())
                    .ifPresent(row -> context.report(warning(
                                    "water.norm_range",
                                    TEXTS.text("zone.normRange", givenLpd, row.minLpd(), row.maxLpd()))
                            .measuring(givenLpd, givenLpd < row.minLpd() ? row.minLpd() : row.maxLpd(), Unit.LPD)
                            .under(Clauses.norm("2.1"))));
            return givenLpd;
        }
        if (housing.isEmpty()) {
            context.report(warning("water.norm_assumed", TEXTS.text("zone.normAssumed", ASSUMED_NORM_LPD)));
        }
        double chosenLpd = housing.map(DemandNorms.Housing::maxLpd).orElse(ASSUMED_NORM_LPD);
        context.choose(Choice.of(zone, "norm_lpd", chosenLpd));
        return chosenLpd;
    }

    private Step peakFactor(Step maxDay) {
        Step.Builder step = Step.of(Topics.HOURLY, ElementRef.of(zone), TEXTS.text("zone.kHour"))
                .forColumn("k_hour");
        if (zone.getPeakCategory() == null) {
            Step beta = context.record(Step.of(Topics.HOURLY, ElementRef.of(zone), TEXTS.text("zone.beta"))
                    .under(Clauses.normTable("2"))
                    .state("β_max", betaMax(context.catalogue(DemandNorms.BETA), zone.getPopulation()), Unit.NONE));
            return step.under(Clauses.norm("2.2"))
                    .given("α_max", zone.getAlphaMax(), Unit.NONE, TEXTS.text("zone.alpha"))
                    .given(beta)
                    .calculate("K_h = α_max * β_max", Unit.NONE);
        }
        if (maxDay.value() < LEAST_DAY_FOR_FORMULA_M3) {
            throw Faults.refusal(zone, "peak_category", TEXTS.text("zone.tooSmall", LEAST_DAY_FOR_FORMULA_M3));
        }
        DemandNorms.PeakFactor row = context.catalogue(DemandNorms.PEAK_FACTORS).stream()
                .filter(each -> each.category() == zone.getPeakCategory())
                .findFirst()
                .orElseThrow(() -> Faults.refusal(zone, "peak_category", TEXTS.text("zone.noCategory")));
        return step.under(Clauses.book("2.2"))
                .given("a", row.a(), Unit.NONE, TEXTS.text("zone.coefficient"))
                .given("b", row.b(), Unit.NONE, TEXTS.text("zone.coefficient"))
                .given(maxDay)
                .calculate("K_h = a + b / sqrt(Q_day.max)", Unit.NONE);
    }

    /** Linear between the rows, and constant beyond the ends. */
    private static double betaMax(List<DemandNorms.Beta> table, double population) {
        NavigableMap<Double, Double> rows = new TreeMap<>();
        table.forEach(row -> rows.put(row.population(), row.betaMax()));
        double within = Math.max(rows.firstKey(), Math.min(rows.lastKey(), population));
        Map.Entry<Double, Double> below = rows.floorEntry(within);
        Map.Entry<Double, Double> above = rows.ceilingEntry(within);
        double span = above.getKey() - below.getKey();
        return below.getValue()
                + (span == 0 ? 0 : (above.getValue() - below.getValue()) * (within - below.getKey()) / span);
    }

    private String choosePattern(Patterns patterns, double kHour) {
        String name = patterns.nearest(zone, kHour);
        context.choose(new Choice(ElementRef.of(zone), "pattern", name));
        double reached = patterns.sharesPct(zone, name).max() * Hours.PER_DAY / 100;
        if (zone.getPopulation() > 0 && kHour > reached + PATTERN_REACH) {
            context.report(warning("water.pattern_too_flat", TEXTS.text("zone.patternTooFlat", kHour, name, reached))
                    .measuring(reached, kHour, Unit.NONE));
        }
        return name;
    }

    private Step.Builder daily(String title, String column) {
        return Step.of(Topics.DAILY, ElementRef.of(zone), TEXTS.text(title))
                .forColumn(column)
                .under(Clauses.norm("2.2"));
    }

    private Finding warning(String rule, Text message) {
        return Finding.of(Severity.WARNING, rule, ElementRef.of(zone), message);
    }
}
