package org.hydraft.water.demand.town;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.core.results.Choice;
import org.hydraft.core.results.Finding;
import org.hydraft.core.results.Severity;
import org.hydraft.core.results.Step;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Unit;
import org.hydraft.water.demand.Faults;
import org.hydraft.water.model.Clauses;
import org.hydraft.water.model.Topics;
import org.hydraft.water.model.demand.DemandNorms;
import org.hydraft.water.model.demand.FireResult;
import org.hydraft.water.model.network.BuildingUse;
import org.hydraft.water.model.network.Fire;
import org.hydraft.water.model.network.Zone;

/** How many fires burn together, and the flow of each. */
final class FireFlows {
    private static final Messages TEXTS = Messages.of(FireFlows.class);
    private static final int MOST_LOW_RISE_STOREYS = 2;

    private final SolverContext context;
    private final List<Zone> zones;

    FireFlows(SolverContext context) {
        this.context = context;
        this.zones = context.rows(Zone.class);
    }

    /** The norm's number, by the population of the whole town. */
    int count() {
        double population = zones.stream().mapToDouble(Zone::getPopulation).sum();
        int count = settlementRow(population)
                .orElseThrow(() -> beyondTable(population))
                .fires();
        context.record(Step.of(Topics.FIRE, ElementRef.NONE, TEXTS.text("fire.count"))
                .forColumn("fires")
                .under(Clauses.normTable("5"))
                .given("N", population, Unit.NONE, TEXTS.text("population"))
                .state("n_fire", count, Unit.NONE));
        int listed = context.rows(Fire.class).size();
        if (listed < count) {
            context.report(Finding.of(
                            Severity.WARNING,
                            "water.too_few_fires",
                            ElementRef.wholeTable(FireResult.TABLE.about()),
                            TEXTS.text("fire.tooFew", population, count, listed))
                    .measuring(listed, count, Unit.PCS)
                    .under(Clauses.norm("2.12")));
        }
        return count;
    }

    private Refusal beyondTable(double population) {
        Zone largest = Collections.max(zones, Comparator.comparingDouble(Zone::getPopulation));
        double limit = context.catalogue(DemandNorms.SETTLEMENT_FIRES).stream()
                .mapToDouble(FireFlows::limitOf)
                .max()
                .orElseThrow();
        return Faults.refusal(largest, "population", TEXTS.text("fire.populationBeyond", population, limit));
    }

    private Optional<DemandNorms.SettlementFire> settlementRow(double population) {
        return context.catalogue(DemandNorms.SETTLEMENT_FIRES).stream()
                .filter(row -> population <= limitOf(row))
                .min(Comparator.comparingDouble(FireFlows::limitOf));
    }

    private static double limitOf(DemandNorms.SettlementFire row) {
        Double limit = row.populationUpTo();
        return limit == null ? Double.POSITIVE_INFINITY : limit;
    }

    FireResult flowOf(Fire fire) {
        Step outdoor = context.record(outdoor(fire));
        Step flow = context.record(step(fire, "fire.flow", "flow_lps")
                .under(Clauses.book("2.4"))
                .given(outdoor)
                .given("q_in", indoorLps(fire), Unit.LPS, TEXTS.text("fire.indoor"))
                .calculate("q_f = q_out + q_in", Unit.LPS));
        return new FireResult(fire.getId(), outdoor.value(), flow.value() - outdoor.value(), flow.value());
    }

    private Step outdoor(Fire fire) {
        Step.Builder step = step(fire, "fire.outdoor", "outdoor_lps");
        boolean inBuilding = fire.getBuilding() != BuildingUse.NONE;
        if (fire.getOutdoorLps() != null) {
            if (!inBuilding && fire.getZone() != null && fire.getZone().getStoreys() != null) {
                checkAgainstZone(fire, zoneFlowLps(fire.getZone()));
            }
            return step.state("q_out", fire.getOutdoorLps(), Unit.LPS);
        }
        double flowLps = inBuilding ? new BuildingFires(context, fire).outdoorLps() : zoneFlowLps(zoneOf(fire));
        context.choose(Choice.of(fire, "outdoor_lps", flowLps));
        return step.under(inBuilding ? Clauses.bookAppendix("6") : Clauses.normTable("5"))
                .state("q_out", flowLps, Unit.LPS);
    }

    private void checkAgainstZone(Fire fire, double normLps) {
        if (fire.getOutdoorLps() < normLps) {
            context.report(Finding.of(
                            Severity.WARNING,
                            "water.fire_flow_low",
                            ElementRef.of(fire),
                            TEXTS.text(
                                    "fire.belowNorm",
                                    fire.getOutdoorLps(),
                                    fire.getZone().getId(),
                                    normLps))
                    .measuring(fire.getOutdoorLps(), normLps, Unit.LPS)
                    .under(Clauses.normTable("5")));
        }
    }

    private double indoorLps(Fire fire) {
        if (fire.isSetIndoorLps() || fire.getBuilding() == BuildingUse.NONE) {
            return fire.getIndoorLps();
        }
        OptionalDouble flowLps = new BuildingFires(context, fire).indoorLps();
        if (flowLps.isEmpty()) {
            context.report(Finding.of(
                    Severity.NOTE, "water.no_indoor_flow", ElementRef.of(fire), TEXTS.text("fire.noIndoorRow")));
        }
        context.choose(Choice.of(fire, "indoor_lps", flowLps.orElse(0)));
        return flowLps.orElse(0);
    }

    private Zone zoneOf(Fire fire) {
        if (fire.getZone() == null && zones.size() != 1) {
            throw Faults.refusal(fire, "zone", TEXTS.text("fire.noZone"));
        }
        return fire.getZone() == null ? zones.get(0) : fire.getZone();
    }

    private double zoneFlowLps(Zone zone) {
        DemandNorms.SettlementFire row = settlementRow(zone.getPopulation())
                .orElseThrow(() -> beyondTable(
                        zones.stream().mapToDouble(Zone::getPopulation).sum()));
        Double lowRiseLps = row.lowRiseLps();
        if (lowRiseLps == null || lowRiseLps == row.highRiseLps()) {
            return row.highRiseLps();
        }
        if (zone.getStoreys() == null) {
            throw Faults.refusal(zone, "storeys", TEXTS.text("fire.noStoreys"));
        }
        return zone.getStoreys() <= MOST_LOW_RISE_STOREYS ? lowRiseLps : row.highRiseLps();
    }

    double totalLps(List<FireResult> fires) {
        Step total = Step.of(Topics.FIRE, ElementRef.NONE, TEXTS.text("fire.total"))
                .forColumn("fire_lps")
                .under(Clauses.book("2.4"))
                .given("q_f", fires.stream().map(FireResult::flowLps).toList(), Unit.LPS, TEXTS.text("fire.flow"))
                .calculate("q_fire = sum(q_f)", Unit.LPS);
        return fires.isEmpty() ? 0 : context.record(total).value();
    }

    private static Step.Builder step(Fire fire, String title, String column) {
        return Step.of(Topics.FIRE, ElementRef.of(fire), TEXTS.text(title)).forColumn(column);
    }
}
