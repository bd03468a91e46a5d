package org.hydraft.water.demand.town;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.pipeline.Solver;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.core.results.Step;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Unit;
import org.hydraft.model.project.Element;
import org.hydraft.water.demand.Day;
import org.hydraft.water.demand.Faults;
import org.hydraft.water.model.Clauses;
import org.hydraft.water.model.Topics;
import org.hydraft.water.model.demand.ConsumerHour;
import org.hydraft.water.model.demand.ConsumerResult;
import org.hydraft.water.model.demand.FireResult;
import org.hydraft.water.model.demand.HourResult;
import org.hydraft.water.model.demand.TownResult;
import org.hydraft.water.model.network.Enterprise;
import org.hydraft.water.model.network.Fire;
import org.hydraft.water.model.network.Irrigation;
import org.hydraft.water.model.network.Zone;

/** Finds what the town draws in a year, on its design days and in each hour, and what its pumps and fires take. */
public final class TownSolver implements Solver {
    private static final Messages TEXTS = Messages.of(TownSolver.class);

    @Override
    public void solve(SolverContext context) {
        List<Element> consumers = new ArrayList<>(context.rows(Zone.class));
        consumers.addAll(context.rows(Enterprise.class));
        consumers.addAll(context.rows(Irrigation.class));
        if (consumers.isEmpty()) {
            return;
        }
        Faults faults = new Faults();
        checkIds(consumers, faults);
        Patterns patterns = new Patterns(context);
        patterns.check(context, faults);
        Town town = new Town(
                faults.each(context.rows(Zone.class), zone -> new ZoneDemand(context, zone).calculate(patterns)),
                faults.each(context.rows(Enterprise.class), row -> new EnterpriseDemand(context, row).calculate()),
                faults.each(context.rows(Irrigation.class), row -> new IrrigationDemand(context, row).calculate()));
        PumpSchedules schedules = new PumpSchedules(context);
        schedules.check(faults);
        FireFlows fireFlows = new FireFlows(context);
        int fireCount = faults.attempt(fireFlows::count).orElse(0);
        List<FireResult> fires = faults.each(context.rows(Fire.class), fireFlows::flowOf);
        faults.refuseIfAny();
        if (town.demandM3().sum() <= 0) {
            throw Faults.refusal(consumers.get(0), "", TEXTS.text("town.drawsNothing"));
        }
        TownResult result = publish(context, town, schedules, fireCount, fireFlows.totalLps(fires));
        if (!fires.isEmpty()) {
            context.add(FireResult.TABLE, fires);
            context.summarise(TEXTS.text("summary.fire", result.fireLps(), fires.size()));
        }
    }

    /** They share one table of results. */
    private static void checkIds(List<Element> consumers, Faults faults) {
        Map<String, Element> byId = new HashMap<>();
        for (Element consumer : consumers) {
            Element first = byId.computeIfAbsent(consumer.getId(), id -> consumer);
            if (first != consumer) {
                faults.add(Fault.of(
                        consumer,
                        "id",
                        TEXTS.text(
                                "town.idTaken",
                                consumer.getId(),
                                ElementRef.of(first).table())));
            }
        }
    }

    private static TownResult publish(
            SolverContext context, Town town, PumpSchedules schedules, int fires, double fireLps) {
        Step average = context.record(town.averageDay());
        Step max = context.record(town.maxDay());
        Step min = context.record(town.minDay());
        Step year = context.record(town.year(
                context.rows(Irrigation.class).stream().map(Irrigation::getDays).toList()));
        Step peakHour = context.record(town.peakHour());
        Step peak = context.record(Step.of(Topics.HOURLY, ElementRef.NONE, TEXTS.text("town.peak"))
                .forColumn("peak_lps")
                .under(Clauses.book("2.2"))
                .given(peakHour)
                .calculate("q_max = Q_h.max / 3.6", Unit.LPS));
        Day demandM3 = town.demandM3();
        int hour = demandM3.peakHour();
        Optional<Schedule> adopted = schedules.evaluate(demandM3, max);
        TownResult result = new TownResult(
                "town",
                average.value(),
                max.value(),
                min.value(),
                year.value(),
                hour,
                peak.value(),
                fires,
                fireLps,
                adopted.isPresent() ? adopted.get().name() : null);
        context.add(
                ConsumerResult.TABLE,
                town.consumers().stream().map(WaterUser::days).toList());
        context.add(ConsumerHour.TABLE, town.consumerHours());
        context.add(
                HourResult.TABLE,
                town.hours(adopted.map(each -> each.supplyPct().times(max.value() / 100))
                        .orElse(demandM3)));
        context.add(TownResult.TABLE, List.of(result));
        context.summarise(TEXTS.text("summary.daily", max.value(), average.value(), year.value()));
        context.summarise(TEXTS.text("summary.peak", peak.value(), peakHour.value(), hour, hour + 1));
        return result;
    }
}
