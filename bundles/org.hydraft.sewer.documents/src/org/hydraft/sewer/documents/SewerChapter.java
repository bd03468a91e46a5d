package org.hydraft.sewer.documents;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.output.GeneratorContext;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.core.text.Unit;
import org.hydraft.documents.note.Chapter;
import org.hydraft.documents.note.Note;
import org.hydraft.documents.note.NoteTable;
import org.hydraft.sewer.model.layout.Catchments;
import org.hydraft.sewer.model.layout.Reach;
import org.hydraft.sewer.model.layout.SewerTree;
import org.hydraft.sewer.model.network.DesignMethod;
import org.hydraft.sewer.model.network.ManholeSettings;
import org.hydraft.sewer.model.network.SewerSettings;
import org.hydraft.sewer.model.norms.SewerMaterial;
import org.hydraft.sewer.model.norms.SewerNorms;
import org.hydraft.sewer.model.results.BlockResult;
import org.hydraft.sewer.model.results.ChamberResult;
import org.hydraft.sewer.model.results.CrossingResult;
import org.hydraft.sewer.model.results.ManholeResult;
import org.hydraft.sewer.model.results.MethodResult;
import org.hydraft.sewer.model.results.ReachFlow;
import org.hydraft.sewer.model.results.ReachResult;
import org.hydraft.sewer.model.results.TownFlow;
import org.hydraft.sewer.model.results.TrenchResult;
import org.hydraft.sewer.sheets.SewerDrawings;
import org.hydraft.sewer.sheets.SewerWords;

/** The flows of waste water, the design of the sewers, and their manholes. */
public final class SewerChapter implements Chapter {
    private static final Messages TEXTS = Messages.of(SewerChapter.class);
    private static final Unit LPS = Unit.LPS.withDecimals(2);
    private static final Unit WHOLE = Unit.NONE.withDecimals(0);
    private static final double WIDTH_MM = 175;

    /** A page has no room for the figure of more. */
    private static final int MOST_REACHES = 60;

    private static final int MOST_REACHES_IN_PROFILE = 25;

    @Override
    public void write(GeneratorContext context, Note note) {
        Calculation calculation = context.calculation();
        if (calculation.results(ReachResult.TABLE).isEmpty()) {
            return;
        }
        SewerTree tree = calculation.result(SewerTree.KEY).orElseThrow();
        List<Reach> reaches = tree.collectors().stream().flatMap(List::stream).toList();
        SewerDrawings drawings = new SewerDrawings(calculation);
        note.useWords(TEXTS);
        note.chapter(TEXTS.text("chapter"));
        note.paragraph(TEXTS.text(
                "intro",
                reaches.size(),
                reaches.stream().mapToDouble(Reach::lengthM).sum(),
                tree.outfalls().size(),
                note.cite(TEXTS.text("norm"))));
        if (reaches.size() <= MOST_REACHES) {
            drawings.plan(context.language(), 1.3 * WIDTH_MM, 1.3 * WIDTH_MM)
                    .ifPresent(
                            plan -> note.figure(TEXTS.text("plan"), plan, TEXTS.text("plan.intro", note.nextFigure())));
        }
        sources(calculation, note);
        flows(calculation, reaches, note);
        design(calculation, reaches, note);
        drawings.routes().stream()
                .limit(1)
                .filter(route -> route.reaches().size() <= MOST_REACHES_IN_PROFILE)
                .forEach(route -> note.figure(
                        route.title(),
                        drawings.profile(route).figure(context.language(), 1.4 * WIDTH_MM, WIDTH_MM),
                        TEXTS.text("profile.intro", note.nextFigure())));
        crossings(calculation, note);
        cost(calculation, note);
        manholes(calculation, note);
    }

    private static void sources(Calculation calculation, Note note) {
        note.section(TEXTS.text("town"));
        note.steps("sewer.town");
        note.table(
                NoteTable.of(TownFlow.TABLE.label(), calculation.results(TownFlow.TABLE))
                        .text(TEXTS.text("source"), SewerWords::flow)
                        .results(
                                TownFlow.TABLE,
                                flow -> flow,
                                "daily_flow_m3pd",
                                "mean_flow_lps",
                                "peak_hour_m3ph",
                                "peak_flow_lps"),
                TEXTS.text("town.intro", note.nextTable()));
        note.section(BlockResult.TABLE.label());
        note.steps("sewer.catchments");
        Map<String, BlockResult> flows = calculation.resultsById(BlockResult.TABLE, "");
        note.table(
                NoteTable.of(
                                BlockResult.TABLE.label(),
                                calculation
                                        .result(Catchments.KEY)
                                        .map(Catchments::parts)
                                        .orElse(List.of()))
                        .text(TEXTS.text("element.sewer_blocks"), Catchments.Part::side)
                        .text(TEXTS.text("element.sewer_pipes"), Catchments.Part::pipe)
                        .results(BlockResult.TABLE, part -> flows.get(part.side()), "area_ha")
                        .summed()
                        .number(TEXTS.text("meanFlow"), LPS, part -> flows.get(part.side())
                                .meanFlowLps())
                        .summed(),
                TEXTS.text("catchments.intro", note.nextTable()));
    }

    private static void flows(Calculation calculation, List<Reach> reaches, Note note) {
        Map<String, ReachFlow> flows = calculation.resultsById(ReachFlow.TABLE, "");
        note.section(ReachFlow.TABLE.label());
        note.paragraph(TEXTS.text("flows.method"));
        // The table has every reach, so the largest flow alone is worked out.
        ElementRef largest = Collections.max(reaches, Comparator.comparingDouble(reach -> flows.get(reach.id())
                        .designFlowLps()))
                .element();
        note.skip(step -> step.topic().equals("sewer.flows") && !step.element().equals(largest));
        note.steps("sewer.flows");
        note.table(
                NoteTable.ofResults(
                        ReachFlow.TABLE.label(),
                        ReachFlow.TABLE,
                        reaches.stream().map(reach -> flows.get(reach.id())).toList(),
                        "id",
                        "wayside_lps",
                        "lateral_lps",
                        "transit_lps",
                        "mean_flow_lps",
                        "peak_factor",
                        "point_flow_lps",
                        "design_flow_lps"),
                TEXTS.text("flows.intro", note.nextTable()));
    }

    private static void design(Calculation calculation, List<Reach> reaches, Note note) {
        Map<String, ReachResult> laid = calculation.resultsById(ReachResult.TABLE, "");
        SewerSettings settings = calculation.settings(SewerSettings.class);
        SewerMaterial material = SewerMaterial.of(calculation);
        note.section(TEXTS.text("design"));
        note.paragraph(
                TEXTS.text("method." + settings.getMethod().getLiteral()),
                TEXTS.text(
                        "rules",
                        settings.getMinDiameterMm(),
                        settings.getMaxDepthM(),
                        material.maxVelocityMps(),
                        note.cite(SewerNorms.clause("2.33–2.41"))));
        note.steps("sewer.depths");
        note.paragraph(TEXTS.text("hydraulics"));
        note.steps("sewer.hydraulics");
        note.table(
                NoteTable.of(ReachResult.TABLE.label(), reaches)
                        .text(TEXTS.text("element.sewer_pipes"), Reach::id)
                        .number(TEXTS.text("length"), Unit.M, Reach::lengthM)
                        .results(ReachResult.TABLE, reach -> laid.get(reach.id()), "design_flow_lps", "diameter_mm")
                        .number(TEXTS.text("slope"), Unit.NONE.withDecimals(5), reach -> laid.get(reach.id())
                                .slope())
                        .results(ReachResult.TABLE, reach -> laid.get(reach.id()), "velocity_mps")
                        .number(TEXTS.text("filling"), Unit.NONE.withDecimals(2), reach -> laid.get(reach.id())
                                .filling())
                        .text(
                                TEXTS.text("broken"),
                                reach -> laid.get(reach.id()).status().equals("ok")
                                        ? null
                                        : SewerWords.status(laid.get(reach.id()).status())),
                TEXTS.text("design.intro", note.nextTable()));
        Text upper = TEXTS.text("upper");
        Text lower = TEXTS.text("lower");
        note.table(
                NoteTable.of(TEXTS.text("levels"), reaches)
                        .text(TEXTS.text("element.sewer_pipes"), Reach::id)
                        .number(
                                TEXTS.text("fall"),
                                Unit.M,
                                reach -> laid.get(reach.id()).invertStartM()
                                        - laid.get(reach.id()).invertEndM())
                        .group(TEXTS.text("ground"))
                        .figure(upper, Unit.M, reach -> reach.from().groundM())
                        .figure(lower, Unit.M, reach -> reach.to().groundM())
                        .group(TEXTS.text("invert"))
                        .figure(upper, Unit.M, reach -> laid.get(reach.id()).invertStartM())
                        .figure(lower, Unit.M, reach -> laid.get(reach.id()).invertEndM())
                        .group(TEXTS.text("depth"))
                        .figure(upper, Unit.M, reach -> laid.get(reach.id()).depthStartM())
                        .figure(lower, Unit.M, reach -> laid.get(reach.id()).depthEndM()),
                TEXTS.text("levels.intro", note.nextTable()));
    }

    private static void crossings(Calculation calculation, Note note) {
        note.table(
                NoteTable.ofResults(
                                CrossingResult.TABLE.label(),
                                CrossingResult.TABLE,
                                calculation.results(CrossingResult.TABLE),
                                "pipe",
                                "distance_m")
                        .text(
                                TEXTS.text("utility"),
                                row -> Text.join(" ", List.of(SewerWords.utility(row.kind()), Text.of(row.utility()))))
                        .results(CrossingResult.TABLE, row -> row, "bottom_m", "invert_m", "clearance_m"),
                TEXTS.text("crossings.intro", note.nextTable()));
    }

    private static void cost(Calculation calculation, Note note) {
        note.section(TEXTS.text("cost"));
        note.paragraph(TEXTS.text("cost.method"));
        note.steps("sewer.cost");
        note.table(
                NoteTable.of(MethodResult.TABLE.label(), calculation.results(MethodResult.TABLE))
                        .text(TEXTS.text("method"), row -> Messages.of(DesignMethod.class)
                                .text("method." + row.id()))
                        .number(TEXTS.text("cost"), WHOLE, MethodResult::cost)
                        .results(
                                MethodResult.TABLE,
                                row -> row,
                                "drops",
                                "lift_stations",
                                "largest_diameter_mm",
                                "greatest_depth_m"),
                TEXTS.text("cost.intro", note.nextTable()));
    }

    private static void manholes(Calculation calculation, Note note) {
        note.section(TEXTS.text("manholes"));
        Map<List<String>, Long> counts = calculation.results(ChamberResult.TABLE).stream()
                .collect(Collectors.groupingBy(
                        row -> List.of(row.kind(), row.size()), LinkedHashMap::new, Collectors.counting()));
        note.table(
                NoteTable.of(
                                TEXTS.text("manholes.table"),
                                counts.keySet().stream()
                                        .sorted(Comparator.comparing(List::toString))
                                        .toList())
                        .text(TEXTS.text("kind"), key -> SewerWords.manhole(key.get(0)))
                        .text(TEXTS.text("size"), key -> key.get(1))
                        .number(TEXTS.text("count"), WHOLE, counts::get)
                        .summed(),
                TEXTS.text("manholes.intro", note.cite(SewerNorms.manholeClause("7.4")), note.nextTable()));
        note.table(
                NoteTable.of(
                                ManholeResult.TABLE.label(),
                                calculation.results(ManholeResult.TABLE).stream()
                                        .filter(row -> row.liftM() > 0 || SewerNorms.isDrop(row.dropM()))
                                        .toList())
                        .text(TEXTS.text("element.sewer_manholes"), ManholeResult::id)
                        .number(TEXTS.text("drop"), Unit.M, row -> row.dropM() > 0 ? row.dropM() : null)
                        .number(TEXTS.text("lift"), Unit.M, row -> row.liftM() > 0 ? row.liftM() : null),
                TEXTS.text("drops.intro", note.nextTable()));
        ManholeSettings settings = calculation.settings(ManholeSettings.class);
        NoteTable<TrenchResult> trenches = NoteTable.ofResults(
                TrenchResult.TABLE.label(),
                TrenchResult.TABLE,
                calculation.results(TrenchResult.TABLE),
                "id",
                "width_m");
        Stream.of("length_m", "excavation_m3", "bedding_m3", "backfill_m3")
                .forEach(name ->
                        trenches.results(TrenchResult.TABLE, row -> row, name).summed());
        note.table(
                trenches,
                TEXTS.text(
                        "trenches.intro",
                        settings.getTrenchAllowanceM(),
                        settings.getTrenchSideSlope(),
                        settings.getBeddingM(),
                        note.nextTable()));
    }
}
