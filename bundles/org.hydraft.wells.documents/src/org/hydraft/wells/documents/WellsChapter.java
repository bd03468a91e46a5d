package org.hydraft.wells.documents;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.output.GeneratorContext;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.core.results.ResultTable;
import org.hydraft.core.text.Language;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.core.text.Unit;
import org.hydraft.documents.note.Chapter;
import org.hydraft.documents.note.Note;
import org.hydraft.documents.note.NoteTable;
import org.hydraft.drawing.label.Labeller;
import org.hydraft.water.model.Clauses;
import org.hydraft.water.model.network.WaterSettings;
import org.hydraft.wells.model.detail.Count;
import org.hydraft.wells.model.detail.DetailedWell;
import org.hydraft.wells.model.detail.Detailing;
import org.hydraft.wells.model.detail.Part;
import org.hydraft.wells.model.input.WellSettings;
import org.hydraft.wells.model.results.CrossingResult;
import org.hydraft.wells.model.results.DrainResult;
import org.hydraft.wells.model.results.SectionResult;
import org.hydraft.wells.model.results.ThrustResult;
import org.hydraft.wells.sheets.Positions;
import org.hydraft.wells.sheets.WellDrawing;

/** The chapter on detailing: the settings, the devices, the chambers, the crossings and the blocks. */
public final class WellsChapter implements Chapter {
    private static final Messages TEXTS = Messages.of(WellsChapter.class);

    @Override
    public void write(GeneratorContext context, Note note) {
        Calculation calculation = context.calculation();
        Optional<Detailing> found = calculation
                .result(Detailing.KEY)
                .filter(detailing -> !detailing.wells().isEmpty());
        if (found.isEmpty()) {
            return;
        }
        note.useWords(TEXTS);
        note.chapter(TEXTS.text("chapter"));
        settings(calculation, note);
        devices(calculation, found.get(), note);
        chambers(context, found.get(), note);
        note.section(TEXTS.text("crossings"));
        table(
                note,
                calculation,
                CrossingResult.TABLE,
                TEXTS.text("crossings.intro", note.cite(Clauses.norm("8.55")), note.nextTable()),
                "id",
                "pipe",
                "first_well",
                "second_well",
                "start_m",
                "end_m",
                "casing_mm",
                "cover_m");
        note.section(TEXTS.text("blocks"));
        table(
                note,
                calculation,
                ThrustResult.TABLE,
                TEXTS.text("blocks.intro", note.cite(Clauses.book("5.5.4")), note.nextTable()),
                "id",
                "well",
                "diameter_mm",
                "angle_deg",
                "test_pressure_mpa",
                "force_kn",
                "bearing_m2",
                "concrete_m3");
        examples(note, calculation, "wells.thrust");
    }

    private static <R extends Record> void table(
            Note note, Calculation calculation, ResultTable<R> table, Text introduction, String... columns) {
        note.table(NoteTable.ofResults(table.label(), table, calculation.results(table), columns), introduction);
    }

    /** Works each formula out for the first element that has it. The tables hold the others. */
    private static void examples(Note note, Calculation calculation, String topic) {
        Map<String, ElementRef> first = new HashMap<>();
        calculation.steps().stream()
                .filter(step -> step.topic().equals(topic))
                .forEach(step -> first.putIfAbsent(step.title().in(Language.EN), step.element()));
        note.skip(step -> step.topic().equals(topic) && !first.containsValue(step.element()));
        note.steps(topic);
    }

    private static void settings(Calculation calculation, Note note) {
        WellSettings settings = calculation.settings(WellSettings.class);
        note.paragraph(
                TEXTS.text(settings.isAuto() ? "intro.auto" : "intro.given"),
                TEXTS.text(
                        "intro.depth",
                        settings.getFrostDepthM(),
                        calculation.settings(WaterSettings.class).getPipeDepthM()),
                TEXTS.text(
                        "intro.hose",
                        settings.getHoseM(),
                        settings.getHoseFactor(),
                        settings.getJetM(),
                        settings.getStoreys()),
                TEXTS.text("intro." + settings.getSurface().getLiteral()),
                TEXTS.text(settings.isWetGround() ? "intro.wet" : "intro.dry"));
        note.paragraph(
                TEXTS.text(settings.isStandpipes() ? "intro.standpipes" : "intro.zoneStandpipes"),
                TEXTS.text("intro.surge." + settings.getSurge().getLiteral()),
                TEXTS.text("intro.blocks", settings.getTestFactor(), settings.getSoilBearingKpa()),
                TEXTS.text("intro.trench", settings.getTrenchSlope()),
                TEXTS.text(settings.isListFittings() ? "intro.listed" : "intro.unlisted"));
    }

    private static void devices(Calculation calculation, Detailing detailing, Note note) {
        note.section(TEXTS.text("devices"));
        note.paragraph(TEXTS.text(
                "hydrants",
                note.cite(Clauses.norm("8.16")),
                detailing.wells().stream().filter(well -> well.site().hydrant()).count(),
                detailing.wells().size()));
        note.steps("wells.reach");
        table(
                note,
                calculation,
                SectionResult.TABLE,
                TEXTS.text("sections.intro", note.cite(Clauses.norm("8.10")), note.nextTable()),
                "id",
                "pipes",
                "length_m",
                "hydrants",
                "valves",
                "close_at",
                "cut_off_nodes");
        table(
                note,
                calculation,
                DrainResult.TABLE,
                TEXTS.text("drains.intro", note.cite(Clauses.norm("8.14")), note.nextTable()),
                "id",
                "well",
                "diameter_mm",
                "volume_m3",
                "fall_m",
                "emptying_h",
                "flushing_ratio");
        examples(note, calculation, "wells.drains");
    }

    private static void chambers(GeneratorContext context, Detailing detailing, Note note) {
        note.section(TEXTS.text("chambers"));
        note.paragraph(TEXTS.text("parts"));
        note.table(
                NoteTable.of(TEXTS.text("types"), detailing.types())
                        .text(TEXTS.text("type"), alike -> alike.get(0).design().number())
                        .text(TEXTS.text("first"), alike -> alike.get(0).id())
                        .text(TEXTS.text("wells"), alike -> alike.size())
                        .number(
                                TEXTS.text("along"),
                                Unit.MM,
                                alike -> alike.get(0).design().chamber().neededAlongMm())
                        .number(
                                TEXTS.text("across"),
                                Unit.MM,
                                alike -> alike.get(0).design().chamber().neededAcrossMm())
                        .number(
                                TEXTS.text("circle"),
                                Unit.MM,
                                alike -> alike.get(0).design().chamber().circleMm())
                        .text(
                                TEXTS.text("chamber"),
                                alike -> alike.get(0).design().chamber().plan().label())
                        .number(
                                TEXTS.text("depth"),
                                Unit.M,
                                alike -> alike.get(0).design().stack().depthMm() / 1000.0),
                TEXTS.text("types.intro", note.cite(Clauses.norm("8.63")), note.nextTable()));
        examples(note, context.calculation(), "wells.stack");
        DetailedWell commonest = Collections.max(detailing.types(), Comparator.comparingInt(List::size))
                .get(0);
        note.figure(
                TEXTS.text("figure", commonest.id()),
                Labeller.place(new WellDrawing(commonest, new Positions(context), context.language()).section()),
                TEXTS.text("figure.intro", note.nextFigure()));
        List<Count> totals = detailing.totals();
        long doubtful = totals.stream()
                .map(Count::part)
                .filter(part -> part.basis() == Part.Basis.UNCONFIRMED || part.basis() == Part.Basis.ALLOWANCE)
                .count();
        note.paragraph(
                TEXTS.text("mass", totals.size(), Count.knownMassKg(totals)),
                Count.withoutMass(totals) == 0 ? Text.EMPTY : TEXTS.text("mass.incomplete", Count.withoutMass(totals)),
                doubtful == 0 ? Text.EMPTY : TEXTS.text("doubtful", doubtful));
    }
}
