package org.hydraft.dam.documents;

import java.util.List;
import org.hydraft.core.output.GeneratorContext;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.core.text.Messages;
import org.hydraft.dam.model.Topics;
import org.hydraft.dam.model.input.EarthworkSettings;
import org.hydraft.dam.model.results.SegmentResult;
import org.hydraft.dam.model.results.WorkResult;
import org.hydraft.dam.sheets.ScheduleChart;
import org.hydraft.documents.note.Chapter;
import org.hydraft.documents.note.Note;
import org.hydraft.documents.note.NoteTable;
import org.hydraft.drawing.display.Drawing;

/** Earthworks, machines, the schedule, the checks of the fill, and places for the office's own instructions. */
public final class ConstructionChapter implements Chapter {
    private static final Messages TEXTS = Messages.of(ConstructionChapter.class);
    private static final List<String> CHECKS =
            List.of("base", "soil", "layers", "density", "geometry", "drain", "finish");

    @Override
    public void write(GeneratorContext context, Note note) {
        Calculation calculation = context.calculation();
        if (calculation.results(SegmentResult.TABLE).isEmpty()
                && calculation.results(WorkResult.TABLE).isEmpty()) {
            return;
        }
        note.chapter(TEXTS.text("construction"));
        note.section(TEXTS.text("volumes"));
        note.table(
                NoteTable.of(SegmentResult.TABLE.label(), calculation.results(SegmentResult.TABLE))
                        .results(SegmentResult.TABLE, row -> row, "id", "fill_m3")
                        .summed()
                        .results(SegmentResult.TABLE, row -> row, "cut_m3")
                        .summed(),
                TEXTS.text("volumes.intro", note.nextTable()));
        note.steps(Topics.VOLUMES);
        note.section(TEXTS.text("machines"));
        note.steps(Topics.MACHINES);
        schedule(context, note);
        quality(calculation.settings(EarthworkSettings.class), note);
        for (String own : List.of("instructions", "safety")) {
            note.section(TEXTS.text(own));
            note.paragraph(TEXTS.text(own + ".place"));
        }
    }

    private static void schedule(GeneratorContext context, Note note) {
        note.section(WorkResult.TABLE.label());
        note.steps(Topics.SCHEDULE);
        note.table(
                NoteTable.ofResults(
                        WorkResult.TABLE.label(),
                        WorkResult.TABLE,
                        context.calculation().results(WorkResult.TABLE),
                        "id",
                        "volume_m3",
                        "machine_shifts",
                        "labour_shifts",
                        "duration_shifts",
                        "start_shift",
                        "finish_shift"),
                TEXTS.text("schedule.intro", note.nextTable()));
        for (Drawing chart :
                new ScheduleChart(context.calculation()).figures(context.language(), DesignChapters.FIGURE_MM)) {
            note.figure(TEXTS.text("schedule.figure"), chart, TEXTS.text("schedule.figure.intro", note.nextFigure()));
        }
    }

    private static void quality(EarthworkSettings settings, Note note) {
        note.section(TEXTS.text("quality"));
        note.table(
                NoteTable.of(TEXTS.text("quality"), CHECKS)
                        .text(
                                TEXTS.text("check.what"),
                                check -> TEXTS.text(
                                        "check." + check,
                                        settings.getStrippingDepthM(),
                                        settings.getLayerM(),
                                        settings.getRollerPasses()))
                        .text(TEXTS.text("check.how"), check -> TEXTS.text("check." + check + ".how"))
                        .text(TEXTS.text("check.when"), check -> TEXTS.text("check." + check + ".when")),
                TEXTS.text("quality.intro", note.nextTable()));
    }
}
