package org.hydraft.drain.documents;

import java.util.List;
import java.util.Set;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.output.GeneratorContext;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.core.results.ResultTable;
import org.hydraft.core.text.Language;
import org.hydraft.core.text.Messages;
import org.hydraft.documents.note.Chapter;
import org.hydraft.documents.note.Note;
import org.hydraft.documents.note.NoteTable;
import org.hydraft.drain.model.DrainTopic;
import org.hydraft.drain.model.field.Aquifer;
import org.hydraft.drain.model.results.AreaResult;
import org.hydraft.drain.model.results.BorewellResult;
import org.hydraft.drain.model.results.BranchResult;
import org.hydraft.drain.model.results.CollectorResult;
import org.hydraft.drain.model.results.HandResult;
import org.hydraft.drain.model.results.HandRound;
import org.hydraft.drain.model.results.LineResult;
import org.hydraft.drain.model.results.OfferedCollector;
import org.hydraft.drain.model.results.PointResult;
import org.hydraft.drain.model.results.PumpingResult;
import org.hydraft.drain.model.results.ReliefResult;
import org.hydraft.drain.model.results.SiphonPipeResult;
import org.hydraft.drain.sheets.Drainage;
import org.hydraft.drain.sheets.PlanSheets;
import org.hydraft.drain.sheets.ProfileSheets;
import org.hydraft.drain.sheets.WellSheets;
import org.hydraft.drawing.display.Box;
import org.hydraft.drawing.display.Xy;

/** The chapter on the vertical drainage. */
public final class DrainChapter implements Chapter {
    private static final Messages TEXTS = Messages.of(DrainChapter.class);
    private static final double WIDTH_MM = 175;

    @Override
    public void write(GeneratorContext context, Note note) {
        Drainage.of(context.calculation()).ifPresent(drainage -> {
            note.useWords(TEXTS);
            note.chapter(TEXTS.text("section"));
            wells(drainage, note, context.language());
            flows(drainage, note, context.language());
            handMethod(drainage.calculation(), note);
            structures(drainage, note, context.language());
            target(drainage, note);
        });
    }

    private static <R extends Record> void table(
            Note note, Calculation calculation, ResultTable<R> table, String introduction, String columns) {
        note.table(
                NoteTable.ofResults(table.label(), table, calculation.results(table), columns.split(" ")),
                TEXTS.text(introduction, note.nextTable()));
    }

    private static void wells(Drainage drainage, Note note, Language language) {
        Aquifer aquifer = drainage.field().aquifer();
        note.section(TEXTS.text("aquifer"));
        note.paragraph(
                TEXTS.text(
                        "aquifer.intro",
                        drainage.wells().size(),
                        drainage.field().branches().size(),
                        drainage.chambers().size(),
                        note.cite(TEXTS.text("thesis"))),
                TEXTS.text(
                        "aquifer.data",
                        aquifer.permeabilityMpd(),
                        aquifer.influenceRadiusM(),
                        aquifer.allowedDrawdownM()));
        note.steps(DrainTopic.AQUIFER.id());
        note.steps(DrainTopic.FILTER.id());
        note.figure(
                TEXTS.text("figure.well"),
                WellSheets.view(drainage, drainage.wells()).figure(language, WIDTH_MM, 170),
                TEXTS.text("figure.well.intro", note.nextFigure()));
    }

    private static void flows(Drainage drainage, Note note, Language language) {
        Calculation calculation = drainage.calculation();
        note.section(TEXTS.text("flows"));
        note.paragraph(TEXTS.text("flows.method"), TEXTS.text("flows.limits"), TEXTS.text("flows.proof"));
        note.steps(DrainTopic.FLOW.id());
        table(note, calculation, BorewellResult.TABLE, "flows.wells", "id flow_lps capacity_lps drawdown_m level_m ok");
        List<String> overdrawn = drainage.solved().overdrawn().stream()
                .map(well -> drainage.field().well(well).id())
                .toList();
        note.paragraph(
                TEXTS.text("flows.total", drainage.solved().totalFlowLps()),
                overdrawn.isEmpty() ? TEXTS.text("flows.safe") : TEXTS.text("flows.overdrawn", overdrawn));
        table(note, calculation, SiphonPipeResult.TABLE, "flows.pipes", "id flow_lps velocity_mps headloss_m");
        table(note, calculation, PointResult.TABLE, "flows.points", "id drawdown_m level_m");
        Box site = Box.around(drainage.field().wells().stream()
                        .map(well -> new Xy(well.at().xM(), well.at().yM()))
                        .toList())
                .grown(drainage.field().aquifer().influenceRadiusM());
        note.figure(
                TEXTS.text("figure.plan"),
                PlanSheets.figure(
                        drainage, language, WIDTH_MM, Math.min(180, 25 + WIDTH_MM * site.height() / site.width())),
                TEXTS.text("figure.plan.intro", note.nextFigure()));
    }

    private static void handMethod(Calculation calculation, Note note) {
        List<HandResult> branches = calculation.results(HandResult.TABLE);
        if (branches.isEmpty()) {
            return;
        }
        note.section(TEXTS.text("hand"));
        note.paragraph(TEXTS.text("hand.method"), TEXTS.text("hand.limits"));
        for (HandResult branch : branches.stream()
                .filter(each -> each.converged()
                        && each.collector().equals(branches.get(0).collector()))
                .toList()) {
            List<HandRound> rounds = calculation.results(HandRound.TABLE).stream()
                    .filter(row -> row.branch().equals(branch.id()))
                    .toList();
            note.table(
                    NoteTable.ofResults(
                            TEXTS.text("hand.rounds", branch.id()),
                            HandRound.TABLE,
                            rounds,
                            "round",
                            "well",
                            "flow_lps",
                            "drawdown_m",
                            "resistance_s2m5",
                            "needed_head_m",
                            "working_head_m",
                            "new_flow_lps"),
                    TEXTS.text("hand.rounds.intro", note.nextTable(), branch.id()));
        }
        table(
                note,
                calculation,
                HandResult.TABLE,
                "hand.branches",
                "id collector rounds working_head_m level_m flow_lps converged");
    }

    private static void structures(Drainage drainage, Note note, Language language) {
        Calculation calculation = drainage.calculation();
        int first = drainage.chambers().get(0);
        Set<ElementRef> shown = Set.of(
                drainage.chamber(first).ref(),
                drainage.field()
                        .well(drainage.field().branchesOf(first).get(0).outlet())
                        .pipe()
                        .ref());
        note.skip(
                step -> List.of(DrainTopic.SIPHON.id(), DrainTopic.STATION.id()).contains(step.topic())
                        && !shown.contains(step.element()));
        note.section(TEXTS.text("siphons"));
        note.paragraph(TEXTS.text("siphons.intro", drainage.settings().getCoverM()));
        note.steps(DrainTopic.SIPHON.id());
        table(
                note,
                calculation,
                BranchResult.TABLE,
                "siphons.table",
                "id collector loss_m height_m velocity_head_m crown_m vacuum_m");
        note.figure(
                TEXTS.text("figure.profile", drainage.chamber(first).id()),
                ProfileSheets.of(drainage, first).get(0).figure(language, 240, 190),
                TEXTS.text("figure.profile.intro", note.nextFigure()));
        note.section(TEXTS.text("stations"));
        note.paragraph(TEXTS.text("stations.intro"));
        note.steps(DrainTopic.STATION.id());
        table(
                note,
                calculation,
                CollectorResult.TABLE,
                "stations.chambers",
                "id flow_lps level_m max_crown_m floor_m depth_m min_side_m");
        table(
                note,
                calculation,
                PumpingResult.TABLE,
                "stations.pumps",
                "id working_pumps standby_pumps pump_flow_lps head_m side_m concrete_m3");
    }

    private static void target(Drainage drainage, Note note) {
        Calculation calculation = drainage.calculation();
        note.section(TEXTS.text("target"));
        table(note, calculation, AreaResult.TABLE, "target.areas", "id required_depth_m least_depth_m x_m y_m ok");
        table(note, calculation, ReliefResult.TABLE, "target.relief", "id safe_level_m safe_flow_lps");
        table(
                note,
                calculation,
                LineResult.TABLE,
                "target.lines",
                "id spacing_m wells branches chambers flow_lps margin_m ok");
        note.steps(DrainTopic.LAYOUT.id());
        table(note, calculation, OfferedCollector.TABLE, "target.chambers", "id line x_m y_m level_m flow_lps");
    }
}
