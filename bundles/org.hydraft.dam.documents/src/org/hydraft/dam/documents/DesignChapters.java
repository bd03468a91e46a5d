package org.hydraft.dam.documents;

import org.hydraft.core.output.GeneratorContext;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.core.results.ResultTable;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.core.text.Unit;
import org.hydraft.dam.model.Topics;
import org.hydraft.dam.model.input.DamCase;
import org.hydraft.dam.model.input.DamSoil;
import org.hydraft.dam.model.results.BalanceResult;
import org.hydraft.dam.model.results.ClassResult;
import org.hydraft.dam.model.results.CrestResult;
import org.hydraft.dam.model.results.GradientResult;
import org.hydraft.dam.model.results.PointResult;
import org.hydraft.dam.model.results.ProtectionResult;
import org.hydraft.dam.model.results.SeepageResult;
import org.hydraft.dam.model.slope.Slip;
import org.hydraft.dam.model.slope.SlopeCases;
import org.hydraft.dam.model.water.FlowNets;
import org.hydraft.dam.sheets.SectionViews;
import org.hydraft.dam.sheets.SpillwaySection;
import org.hydraft.documents.note.Chapter;
import org.hydraft.documents.note.Note;
import org.hydraft.documents.note.NoteTable;
import org.hydraft.drawing.view.ScaledView;

/** The dam's class, crest, seepage and stability; then its spillway. */
public final class DesignChapters implements Chapter {
    static final double FIGURE_MM = 175;

    private static final Messages TEXTS = Messages.of(DesignChapters.class);
    private static final double FIGURE_HEIGHT_MM = 115;

    @Override
    public void write(GeneratorContext context, Note note) {
        Calculation calculation = context.calculation();
        note.useWords(TEXTS);
        note.chapter(TEXTS.text("dam"));
        general(context, note);
        crest(calculation, note);
        SectionViews.of(calculation).ifPresent(views -> {
            seepage(context, note, views);
            stability(context, note, views);
        });
        note.chapter(TEXTS.text("spillway"));
        note.section(TEXTS.text("spillway.hydraulics"));
        SpillwaySection.of(calculation)
                .ifPresent(view -> figure(
                        context,
                        note,
                        TEXTS.text("spillway.figure"),
                        view,
                        TEXTS.text("spillway.intro", note.nextFigure())));
        note.steps(Topics.SPILLWAY);
        note.section(TEXTS.text("tower"));
        if (note.hasSteps(Topics.TOWER)) {
            note.paragraph(TEXTS.text("tower.intro"));
            note.steps(Topics.TOWER);
        }
    }

    private static void figure(
            GeneratorContext context, Note note, Text caption, ScaledView view, Text... introduction) {
        note.figure(caption, view.figure(context.language(), FIGURE_MM, FIGURE_HEIGHT_MM), introduction);
    }

    private static <R extends Record> void table(
            Calculation calculation, Note note, ResultTable<R> table, Text introduction, String... columns) {
        note.table(NoteTable.ofResults(table.label(), table, calculation.results(table), columns), introduction);
    }

    private static void general(GeneratorContext context, Note note) {
        Calculation calculation = context.calculation();
        note.section(TEXTS.text("section"));
        SectionViews.of(calculation).ifPresent(views -> {
            figure(
                    context,
                    note,
                    TEXTS.text("section.figure"),
                    views.dimensioned(),
                    TEXTS.text("section.intro", note.nextFigure()));
            note.table(
                    NoteTable.of(TEXTS.text("soils"), calculation.rows(DamSoil.class))
                            .inputs(
                                    calculation,
                                    soil -> soil,
                                    "id",
                                    "unit_weight_knm3",
                                    "saturated_unit_weight_knm3",
                                    "cohesion_kpa",
                                    "friction_deg",
                                    "permeability_mps"),
                    TEXTS.text("soils.intro", note.nextTable()));
        });
        note.section(TEXTS.text("class"));
        note.steps(Topics.CLASS);
        note.table(
                NoteTable.of(ClassResult.TABLE.label(), calculation.results(ClassResult.TABLE))
                        .text(TEXTS.text("criterion"), row -> TEXTS.text("criterion." + row.id()))
                        .results(ClassResult.TABLE, row -> row, "consequence_class", "reliability_factor"),
                TEXTS.text(
                        calculation.resultsById(ClassResult.TABLE, "").containsKey("dam")
                                ? "class.intro"
                                : "class.heightOnly",
                        note.nextTable()));
    }

    private static void crest(Calculation calculation, Note note) {
        note.section(TEXTS.text("crest"));
        note.steps(Topics.CREST);
        table(
                calculation,
                note,
                CrestResult.TABLE,
                TEXTS.text("crest.intro", note.nextTable()),
                "case",
                "setup_m",
                "wave_height_m",
                "wave_length_m",
                "wave_1pct_m",
                "runup_m",
                "crest_level_m",
                "ok");
        table(
                calculation,
                note,
                ProtectionResult.TABLE,
                TEXTS.text("protection.intro", note.nextTable()),
                "case",
                "stone_mass_kg",
                "stone_size_m");
    }

    private static void seepage(GeneratorContext context, Note note, SectionViews views) {
        Calculation calculation = context.calculation();
        note.section(TEXTS.text("seepage"));
        table(
                calculation,
                note,
                BalanceResult.TABLE,
                TEXTS.text("seepage.intro", note.nextTable()),
                "case",
                "nodes",
                "inflow_m2ps",
                "outflow_m2ps",
                "converged");
        for (DamCase each : calculation.rows(DamCase.class)) {
            FlowNets.of(calculation, each.getId())
                    .ifPresent(net -> figure(
                            context,
                            note,
                            TEXTS.text("flowNet", each.getId()),
                            views.flowNet(each, net),
                            TEXTS.text("flowNet.intro", each.getId(), note.nextFigure())));
        }
        if (note.hasSteps(Topics.SEEPAGE)) {
            note.paragraph(TEXTS.text("hydraulic.intro"));
            note.steps(Topics.SEEPAGE);
        }
        note.table(
                NoteTable.of(SeepageResult.TABLE.label(), calculation.results(SeepageResult.TABLE))
                        .text(TEXTS.text("method"), row -> TEXTS.text("method." + row.id()))
                        .results(
                                SeepageResult.TABLE, row -> row, "case", "discharge_m2ps", "exit_y_m", "mean_gradient"),
                TEXTS.text("discharge.intro", note.nextTable()));
        table(
                calculation,
                note,
                PointResult.TABLE,
                TEXTS.text("points.intro", note.nextTable()),
                "id",
                "case",
                "head_m",
                "phreatic_y_m",
                "gradient");
        note.table(
                NoteTable.of(GradientResult.TABLE.label(), calculation.results(GradientResult.TABLE))
                        .text(TEXTS.text("place"), row -> TEXTS.find("method." + row.id())
                                .orElseGet(() -> TEXTS.text("zone", row.id().split(" ", 2)[1])))
                        .results(GradientResult.TABLE, row -> row, "case", "gradient", "allowed_gradient", "ok"),
                TEXTS.text("gradients.intro", note.nextTable()));
    }

    private static void stability(GeneratorContext context, Note note, SectionViews views) {
        note.section(TEXTS.text("stability"));
        if (note.hasSteps(Topics.STABILITY)) {
            note.paragraph(TEXTS.text("stability.intro"));
            note.steps(Topics.STABILITY);
        }
        for (DamCase each : context.calculation().rows(DamCase.class)) {
            SlopeCases.of(context.calculation(), each.getId())
                    .ifPresent(result -> result.governing().ifPresent(worst -> {
                        note.table(
                                NoteTable.of(TEXTS.text("factors", each.getId()), result.slips())
                                        .text(TEXTS.text("method"), slip -> slip.method()
                                                .label())
                                        .text(
                                                TEXTS.text("surface"),
                                                slip -> TEXTS.text(
                                                        slip.circle().isPresent() ? "circular" : "noncircular"))
                                        .figure(TEXTS.text("factor"), Unit.NONE.withDecimals(3), Slip::factor)
                                        .figure(
                                                TEXTS.text("required"),
                                                Unit.NONE.withDecimals(3),
                                                Slip::requiredFactor),
                                TEXTS.text("factors.intro", each.getId(), note.nextTable(), result.waterSource()));
                        String verdict = worst.ok() ? "passes" : "fails";
                        figure(
                                context,
                                note,
                                TEXTS.text("slips", each.getId()),
                                views.slips(each, result, false),
                                TEXTS.text(
                                        result.water().converged() ? verdict : "unsettled",
                                        worst.factor(),
                                        worst.requiredFactor(),
                                        note.nextFigure()));
                    }));
        }
    }
}
