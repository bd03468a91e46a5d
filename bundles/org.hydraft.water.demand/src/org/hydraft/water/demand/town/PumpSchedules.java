package org.hydraft.water.demand.town;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.core.results.Choice;
import org.hydraft.core.results.Finding;
import org.hydraft.core.results.Severity;
import org.hydraft.core.results.Step;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Numbers;
import org.hydraft.core.text.Text;
import org.hydraft.core.text.Unit;
import org.hydraft.water.demand.Day;
import org.hydraft.water.demand.Faults;
import org.hydraft.water.model.Clauses;
import org.hydraft.water.model.Topics;
import org.hydraft.water.model.demand.ScheduleHour;
import org.hydraft.water.model.demand.ScheduleResult;
import org.hydraft.water.model.demand.StageResult;
import org.hydraft.water.model.network.PumpStage;
import org.hydraft.water.model.network.Tower;

/** Checks and evaluates the project's pump schedules, and adopts one where there is a tower. */
final class PumpSchedules {
    private static final Messages TEXTS = Messages.of(PumpSchedules.class);
    /** Supplies that were rounded to 0.1 % miss the day by up to this much. */
    private static final double ROUNDING_PCT = 1.2;

    private static final double NOTED_GAP_PCT = 0.1;

    private final SolverContext context;
    private final Map<String, List<PumpStage>> rows = new LinkedHashMap<>();

    PumpSchedules(SolverContext context) {
        this.context = context;
        for (PumpStage stage : context.rows(PumpStage.class)) {
            rows.computeIfAbsent(stage.getSchedule(), name -> new ArrayList<>()).add(stage);
        }
    }

    void check(Faults faults) {
        rows.forEach((name, stages) -> {
            List<Fault> gaps = coverFaults(name, stages);
            gaps.forEach(faults::add);
            if (gaps.isEmpty()) {
                checkVolume(schedule(name, Day.ZERO), stages.get(0), faults);
            }
        });
    }

    private static List<Fault> coverFaults(String name, List<PumpStage> stages) {
        List<Fault> faults = new ArrayList<>();
        Set<Integer> covered = new HashSet<>();
        for (PumpStage stage : stages) {
            List<Integer> twice =
                    stage.getHours().hours().filter(covered::contains).boxed().toList();
            stage.getHours().hours().forEach(covered::add);
            if (!twice.isEmpty()) {
                faults.add(Fault.of(stage, "hours", TEXTS.text("schedule.overlap", name, twice)));
            }
        }
        List<Integer> missing =
                Day.hours().filter(hour -> !covered.contains(hour)).boxed().toList();
        if (!missing.isEmpty()) {
            faults.add(Fault.of(stages.get(stages.size() - 1), "hours", TEXTS.text("schedule.gap", name, missing)));
        }
        return faults;
    }

    private void checkVolume(Schedule schedule, PumpStage first, Faults faults) {
        double givenPct = schedule.givenVolumePct();
        boolean anyOpen = schedule.stages().stream().anyMatch(Schedule.Stage::isOpen);
        double gapPct = anyOpen ? givenPct - 100 : Math.abs(givenPct - 100);
        Text message = TEXTS.text(anyOpen ? "schedule.nothingLeft" : "schedule.notTheDay", schedule.name(), givenPct);
        if (gapPct > (anyOpen ? NOTED_GAP_PCT : ROUNDING_PCT)) {
            faults.add(Fault.of(first, "supply_pct", message));
        } else if (gapPct > NOTED_GAP_PCT) {
            context.report(Finding.of(Severity.WARNING, "water.schedule_sum", ElementRef.of(first), message)
                    .measuring(givenPct, 100, Unit.PCT));
        }
    }

    private Schedule schedule(String name, Day demandPct) {
        List<Schedule.Stage> stages = rows.getOrDefault(name, List.of()).stream()
                .map(row -> new Schedule.Stage(row.getId(), row.getHours(), row.getSupplyPct()))
                .toList();
        return new Schedule(name, stages, demandPct);
    }

    /** The adopted schedule; empty with no tower, where the pumps follow the demand. */
    Optional<Schedule> evaluate(Day demandM3, Step maxDay) {
        Day demandPct = demandM3.scaledTo(100);
        List<Schedule> schedules = new ArrayList<>();
        rows.keySet().forEach(name -> schedules.add(schedule(name, demandPct)));
        Optional<Tower> tower = context.single(Tower.class);
        if (tower.isPresent() && schedules.isEmpty()) {
            Schedule found = Schedule.bestOfTwoStages(demandPct);
            schedules.add(found);
            context.report(Finding.of(
                    Severity.NOTE,
                    "water.schedule_chosen",
                    ElementRef.of(tower.get()),
                    TEXTS.text("schedule.chosen", found.stages().get(1).hours())));
        }
        schedules.forEach(schedule -> publish(schedule, maxDay));
        return tower.map(present -> Schedule.leastVolume(schedules));
    }

    private void publish(Schedule schedule, Step maxDay) {
        context.add(
                StageResult.TABLE,
                schedule.stages().stream()
                        .map(stage -> stageResult(schedule, stage, maxDay))
                        .toList());
        ElementRef whole = new ElementRef(ScheduleResult.TABLE.name(), schedule.name());
        Step share = context.record(step(whole, "schedule.regulatingShare", "regulating_pct")
                .given("Δ_max", schedule.highestPct(), Unit.PCT, TEXTS.text("schedule.highest"))
                .given("Δ_min", schedule.lowestPct(), Unit.PCT, TEXTS.text("schedule.lowest"))
                .calculate("p_reg = Δ_max - Δ_min", Unit.PCT));
        Step volume = context.record(step(whole, "schedule.regulating", "regulating_m3")
                .given(maxDay)
                .given(share)
                .calculate("W_sch = Q_day.max * p_reg / 100", Unit.M3));
        context.add(ScheduleResult.TABLE, List.of(new ScheduleResult(schedule.name(), share.value(), volume.value())));
        Day supplyPct = schedule.supplyPct();
        Day storedPct = schedule.storedPct();
        context.add(
                ScheduleHour.TABLE,
                Day.hours()
                        .mapToObj(hour -> new ScheduleHour(
                                schedule.name(),
                                hour,
                                schedule.demandPct().at(hour),
                                supplyPct.at(hour),
                                storedPct.at(hour)))
                        .toList());
    }

    private StageResult stageResult(Schedule schedule, Schedule.Stage stage, Step maxDay) {
        ElementRef element = new ElementRef(StageResult.TABLE.about(), stage.id());
        Step.Builder builder = step(element, "stage.share", "supply_pct");
        Step share = context.record(
                !stage.isOpen()
                        ? builder.state("p_st", schedule.supplyPct(stage), Unit.PCT)
                        : builder.given("p_left", schedule.leftPct(), Unit.PCT, TEXTS.text("stage.left"))
                                .given("D_st", schedule.weight(stage), Unit.PCT, TEXTS.text("stage.demand"))
                                .given("D_open", schedule.openWeight(), Unit.PCT, TEXTS.text("stage.openDemand"))
                                .given("t", stage.hours().count(), Unit.H, TEXTS.text("stage.hours"))
                                .calculate("p_st = p_left * D_st / (D_open * t)", Unit.PCT));
        Step flow = context.record(step(element, "stage.flow", "supply_lps")
                .given(maxDay)
                .given(share)
                .calculate("q_st = Q_day.max * p_st / (100 * 3.6)", Unit.LPS));
        if (stage.isOpen() && !rows.isEmpty()) {
            context.choose(new Choice(element, "supply_pct", Numbers.significant(share.value(), 6)));
        }
        return new StageResult(
                stage.id(),
                share.value(),
                flow.value(),
                schedule.name(),
                stage.hours().toString());
    }

    private static Step.Builder step(ElementRef element, String title, String column) {
        return Step.of(Topics.SCHEDULE, element, TEXTS.text(title))
                .forColumn(column)
                .under(Clauses.book("2.3"));
    }
}
