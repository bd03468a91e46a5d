package org.hydraft.water.documents;

import static org.hydraft.water.documents.Words.amount;
import static org.hydraft.water.documents.Words.say;
import static org.hydraft.water.documents.Words.sayIf;

import org.hydraft.core.output.GeneratorContext;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.core.text.Unit;
import org.hydraft.documents.note.Chapter;
import org.hydraft.documents.note.Note;
import org.hydraft.documents.note.NoteTable;
import org.hydraft.water.model.Topics;
import org.hydraft.water.model.structures.ReservoirResult;
import org.hydraft.water.model.structures.StationResult;
import org.hydraft.water.model.structures.StorageHour;
import org.hydraft.water.model.structures.SystemCurve;
import org.hydraft.water.model.structures.TowerResult;
import org.hydraft.water.model.structures.ZoningResult;
import org.hydraft.water.sheets.WaterFigures;

/** The tower, the reservoirs, the pumping station, the conduit and the pressure zones. */
public final class StructuresChapter implements Chapter {
    @Override
    public void write(GeneratorContext context, Note note) {
        Calculation calculation = context.calculation();
        note.chapter(say("structures"));
        calculation.results(TowerResult.TABLE).forEach(tower -> tower(context, tower, note));
        calculation.results(ReservoirResult.TABLE).forEach(tanks -> reservoirs(context, tanks, note));
        for (StationResult station : calculation.results(StationResult.TABLE)) {
            station(context, station, note);
            conduit(station, note);
        }
        zoning(calculation, note);
    }

    /** A project has one structure of each kind, which the section's heading has named. */
    private static void steps(String topic, Note note) {
        note.steps(step -> step.topic().equals(topic), false);
    }

    private static void tower(GeneratorContext context, TowerResult tower, Note note) {
        note.section(say("tower"));
        note.paragraph(say("tower.intro"));
        steps(Topics.TOWER, note);

        note.paragraph(say(
                "tower.adopted", tower.count(), amount(tower.tankM3(), Unit.M3), amount(tower.diameterM(), Unit.M)));
        new Figures(context, note).add("tower", WaterFigures::tower);
    }

    private static void reservoirs(GeneratorContext context, ReservoirResult tanks, Note note) {
        note.section(say("reservoirs"));
        note.paragraph(say("reservoirs.intro"));
        note.table(
                NoteTable.of(say("reservoirs.table"), context.calculation().results(StorageHour.TABLE))
                        .text(say("hours"), row -> Words.hour(Integer.parseInt(row.id())))
                        .results(StorageHour.TABLE, row -> row, "supply_pct", "reservoir_m3"),
                say("reservoirs.table.intro", note.nextTable()));
        steps(Topics.RESERVOIR, note);
        note.paragraph(say(
                "reservoirs.adopted",
                tanks.count(),
                amount(tanks.tankM3(), Unit.M3),
                tanks.lengthM(),
                tanks.widthM(),
                tanks.depthM()));
        new Figures(context, note).add("reservoir", WaterFigures::reservoir);
    }

    private static void station(GeneratorContext context, StationResult station, Note note) {
        note.section(say("station"));
        note.paragraph(say("station.intro"));
        steps(Topics.PUMPS, note);
        note.table(
                NoteTable.ofResults(
                        say("station.table"),
                        SystemCurve.TABLE,
                        context.calculation().results(SystemCurve.TABLE),
                        "id",
                        "flow_lps",
                        "head_m",
                        "static_head_m",
                        "pumps",
                        "operating_flow_lps",
                        "operating_head_m"),
                say("station.table.intro", note.nextTable()));
        Pumps.of(station)
                .ifPresentOrElse(
                        pumps -> note.paragraph(
                                say("station.adopted", pumps.installed(), pumps.working(), pumps.standby())),
                        () -> note.paragraph(say("station.noCurve")));
        Figures figures = new Figures(context, note);
        figures.add("pumps", WaterFigures::pumpCurves);
        figures.add("heights", WaterFigures::heightScheme);
    }

    private static void conduit(StationResult station, Note note) {
        note.section(say("conduit"));
        note.paragraph(sayIf(note.hasSteps(Topics.CONDUIT), "conduit.intro"));
        steps(Topics.CONDUIT, note);
        Integer crossings = station.crossConnections();
        if (crossings != null) {
            note.paragraph(say(crossings == 0 ? "conduit.none" : "conduit.some", crossings));
        }
    }

    private static void zoning(Calculation calculation, Note note) {
        note.section(say("zoning"));
        note.steps(Topics.ZONING);
        note.table(
                NoteTable.of(say("zoning.table"), calculation.results(ZoningResult.TABLE))
                        .text(say("zoning.variant"), row -> say("zoning." + row.id()))
                        .results(
                                ZoningResult.TABLE,
                                row -> row,
                                "lower_flow_lps",
                                "lower_head_m",
                                "upper_flow_lps",
                                "upper_head_m",
                                "max_free_head_m",
                                "power_kw",
                                "saving_pct"),
                say("zoning.intro", note.nextTable()));
    }
}
