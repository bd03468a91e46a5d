package org.hydraft.water.documents;

import static org.hydraft.water.documents.Words.amount;
import static org.hydraft.water.documents.Words.say;
import static org.hydraft.water.documents.Words.sayIf;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hydraft.core.output.GeneratorContext;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.core.table.RecordColumn;
import org.hydraft.core.text.Text;
import org.hydraft.core.text.Unit;
import org.hydraft.documents.note.Chapter;
import org.hydraft.documents.note.Note;
import org.hydraft.documents.note.NoteTable;
import org.hydraft.water.model.Topics;
import org.hydraft.water.model.demand.ConsumerResult;
import org.hydraft.water.model.demand.FireResult;
import org.hydraft.water.model.demand.HourResult;
import org.hydraft.water.model.demand.ScheduleHour;
import org.hydraft.water.model.demand.ScheduleResult;
import org.hydraft.water.model.demand.StageResult;
import org.hydraft.water.model.demand.TownResult;
import org.hydraft.water.model.network.Fire;
import org.hydraft.water.model.network.Irrigation;
import org.hydraft.water.model.network.Shift;
import org.hydraft.water.model.network.Zone;
import org.hydraft.water.sheets.WaterFigures;

/** The town's demand by the day and the hour, the schedule of the pumps, and the fire flows. */
public final class DemandChapter implements Chapter {
    @Override
    public void write(GeneratorContext context, Note note) {
        Calculation calculation = context.calculation();
        for (TownResult town : calculation.results(TownResult.TABLE)) {
            note.chapter(say("demand"));
            consumers(calculation, note);
            daily(calculation, town, note);
            hourly(calculation, town, note);
            schedules(context, town, note);
            fires(calculation, town, note);
        }
    }

    private static void consumers(Calculation calculation, Note note) {
        note.section(say("consumers"));
        note.table(
                NoteTable.of(say("consumers.zones"), calculation.rows(Zone.class))
                        .text(say("element.water_zones"), Zone::getId)
                        .inputs(
                                calculation,
                                zone -> zone,
                                "population",
                                "storeys",
                                "housing",
                                "norm_lpd",
                                "local_factor",
                                "k_day_max",
                                "k_day_min"),
                say("consumers.zones.intro", note.nextTable()));
        note.table(
                NoteTable.of(say("consumers.shifts"), calculation.rows(Shift.class))
                        .inputs(
                                calculation,
                                shift -> shift,
                                "enterprise",
                                "hours",
                                "output",
                                "norm_m3",
                                "hot_workers",
                                "cold_workers",
                                "shower_users"),
                say("consumers.shifts.intro", note.nextTable()));
        note.table(
                NoteTable.of(say("consumers.irrigation"), calculation.rows(Irrigation.class))
                        .text(say("element.water_irrigation"), Irrigation::getId)
                        .inputs(
                                calculation,
                                row -> row,
                                "zone",
                                "surface",
                                "area_ha",
                                "rate_lpm2",
                                "waterings",
                                "norm_lpd",
                                "hours",
                                "days"),
                say("consumers.irrigation.intro", note.nextTable()));
    }

    private static void daily(Calculation calculation, TownResult town, Note note) {
        note.section(say("daily"));
        note.paragraph(say("daily.intro"));
        note.steps(Topics.DAILY);
        note.table(
                NoteTable.of(say("daily.table"), calculation.results(ConsumerResult.TABLE))
                        .results(ConsumerResult.TABLE, row -> row, "id", "average_m3pd")
                        .summed()
                        .results(ConsumerResult.TABLE, row -> row, "max_m3pd")
                        .summed()
                        .results(ConsumerResult.TABLE, row -> row, "min_m3pd")
                        .summed(),
                say("daily.table.intro", note.nextTable(), amount(town.maxM3pd(), Unit.M3PD)));
    }

    private static void hourly(Calculation calculation, TownResult town, Note note) {
        note.section(say("hourly"));
        note.paragraph(say("hourly.intro"));
        note.steps(Topics.HOURLY);
        List<Text> patterns = calculation.results(ConsumerResult.TABLE).stream()
                .filter(zone -> zone.pattern() != null)
                .map(zone -> say("hourly.pattern", zone.id(), Objects.toString(zone.pattern())))
                .toList();
        NoteTable<HourResult> table = NoteTable.of(say("hourly.table"), calculation.results(HourResult.TABLE))
                .text(say("hours"), row -> Words.hour(Integer.parseInt(row.id())));
        for (String column :
                List.of("residents_m3ph", "enterprises_m3ph", "irrigation_m3ph", "demand_m3ph", "supply_m3ph")) {
            RecordColumn flows = HourResult.TABLE.column(column).orElseThrow();
            if (calculation.results(HourResult.TABLE).stream()
                    .anyMatch(row -> flows.value(row) instanceof Double flow && flow != 0)) {
                table.results(HourResult.TABLE, row -> row, column).summed();
            }
        }
        note.table(
                table,
                sayIf(!patterns.isEmpty(), "hourly.patterns", Text.join("; ", patterns)),
                say(
                        "hourly.table.intro",
                        note.nextTable(),
                        Words.hour(town.peakHour()),
                        amount(town.peakLps(), Unit.LPS)));
    }

    private static void schedules(GeneratorContext context, TownResult town, Note note) {
        Calculation calculation = context.calculation();
        String adopted = town.schedule();
        note.section(say("schedule"));
        note.paragraph(say(adopted == null ? "schedule.following" : "schedule.stepped"));
        note.table(
                NoteTable.ofResults(
                        say("schedule.stages"),
                        StageResult.TABLE,
                        calculation.results(StageResult.TABLE),
                        "schedule",
                        "id",
                        "hours",
                        "supply_pct",
                        "supply_lps"),
                say("schedule.stages.intro", note.nextTable()));
        for (ScheduleResult schedule : calculation.results(ScheduleResult.TABLE)) {
            List<ScheduleHour> hours = calculation.results(ScheduleHour.TABLE).stream()
                    .filter(hour -> hour.id().equals(schedule.id()))
                    .toList();
            note.table(
                    NoteTable.of(say("schedule.balance", schedule.id()), hours)
                            .text(say("hours"), row -> Words.hour(row.hour()))
                            .results(ScheduleHour.TABLE, row -> row, "demand_pct")
                            .summed()
                            .results(ScheduleHour.TABLE, row -> row, "supply_pct")
                            .summed()
                            .results(ScheduleHour.TABLE, row -> row, "stored_pct"),
                    say("schedule.balance.intro", note.nextTable(), schedule.id()));
        }
        note.steps(Topics.SCHEDULE);
        note.paragraph(sayIf(
                adopted != null && calculation.results(ScheduleResult.TABLE).size() > 1,
                "schedule.adopted",
                Objects.toString(adopted)));
        Figures figures = new Figures(context, note);
        figures.add("demand", WaterFigures::demandSteps);
        figures.add("cumulative", WaterFigures::demandCumulative);
    }

    private static void fires(Calculation calculation, TownResult town, Note note) {
        note.section(say("fires"));
        Map<String, FireResult> flows = calculation.resultsById(FireResult.TABLE, "");
        note.paragraph(sayIf(note.hasSteps(Topics.FIRE), "fires.intro"));
        note.steps(Topics.FIRE);
        note.table(
                NoteTable.of(say("fires.table"), calculation.rows(Fire.class))
                        .text(say("element.water_fires"), Fire::getId)
                        .inputs(calculation, fire -> fire, "node", "zone")
                        .results(
                                FireResult.TABLE,
                                fire -> flows.get(fire.getId()),
                                "outdoor_lps",
                                "indoor_lps",
                                "flow_lps")
                        .summed(),
                say("fires.table.intro", note.nextTable(), amount(town.fireLps(), Unit.LPS)));
    }
}
