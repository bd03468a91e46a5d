package org.hydraft.water.documents;

import static org.hydraft.water.documents.Words.say;
import static org.hydraft.water.documents.Words.sayIf;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.core.text.Text;
import org.hydraft.core.text.Unit;
import org.hydraft.documents.note.Note;
import org.hydraft.documents.note.NoteTable;
import org.hydraft.water.model.network.WaterPipe;
import org.hydraft.water.model.pipes.Material;
import org.hydraft.water.model.results.PipeDesign;
import org.hydraft.water.model.sizing.LimitFlow;
import org.hydraft.water.model.sizing.SizeChoice;
import org.hydraft.water.model.sizing.SizingResult;
import org.hydraft.water.model.sizing.VariantResult;

/** How the sizes of the pipes were chosen, and what they are. */
record PipeSection(Calculation calculation, Note note) {
    private static final String SIZING = "water.sizing";

    void write() {
        note.section(say("pipes"));
        Map<String, SizingResult> economic = calculation.resultsById(SizingResult.TABLE, "");
        note.paragraph(sayIf(!economic.isEmpty(), "sizing.intro"));
        note.steps(SIZING);
        note.table(
                NoteTable.of(say("sizing.table"), calculation.results(SizeChoice.TABLE))
                        .results(SizeChoice.TABLE, row -> row, "id", "design_flow_lps", "head_share")
                        .results(SizingResult.TABLE, row -> economic.get(row.id()), "economic_diameter_mm")
                        .results(SizeChoice.TABLE, row -> row, "first_diameter_mm")
                        .number(say("sizing.adopted"), Unit.MM, SizeChoice::diameterMm)
                        .text(say("sizing.reason"), SizeChoice::reasonLabel),
                say("sizing.table.intro", note.nextTable()));
        note.table(
                NoteTable.of(say("limits.table"), limitsInUse())
                        .text(say("pipes.material"), row -> Material.nameOf(row.material()))
                        .text(say("limits.role"), row -> say("limits.role." + row.role()))
                        .results(LimitFlow.TABLE, row -> row, "diameter_mm", "from_lps", "to_lps"),
                say("limits.intro", note.nextTable()));
        variants();
        adopted();
    }

    /** The sizes up to those next above the largest that is built. */
    private List<LimitFlow> limitsInUse() {
        double largestMm = calculation.results(SizeChoice.TABLE).stream()
                .mapToDouble(SizeChoice::diameterMm)
                .max()
                .orElse(0);
        return calculation.results(LimitFlow.TABLE).stream()
                .filter(row -> row.diameterMm() <= 1.5 * largestMm)
                .toList();
    }

    private void variants() {
        note.table(
                NoteTable.of(say("variants.table"), calculation.results(VariantResult.TABLE))
                        .text(say("zoning.variant"), VariantResult::label)
                        .results(
                                VariantResult.TABLE,
                                row -> row,
                                "capital_cost",
                                "upkeep_cost",
                                "energy_cost",
                                "discounted_cost")
                        // Without an income it would only repeat the cost.
                        .number(
                                say("variants.npv"),
                                Unit.NONE,
                                row -> row.npv() == -row.discountedCost() ? null : row.npv())
                        .results(VariantResult.TABLE, row -> row, "feasible", "best"),
                say("variants.intro", note.nextTable()));
    }

    private void adopted() {
        Map<String, PipeDesign> designs = calculation.resultsById(PipeDesign.TABLE, "");
        Function<WaterPipe, PipeDesign> design = pipe -> designs.get(pipe.getId());
        note.table(
                NoteTable.of(
                                say("pipes.table"),
                                calculation.rows(WaterPipe.class).stream()
                                        .filter(pipe -> designs.containsKey(pipe.getId()))
                                        .toList())
                        .text(say("element.water_pipes"), WaterPipe::getId)
                        .inputs(calculation, pipe -> pipe, "from", "to")
                        .text(
                                say("pipes.material"),
                                pipe -> Material.nameOf(design.apply(pipe).material()))
                        .number(say("pipes.length"), Unit.M.withDecimals(1), pipe -> design.apply(pipe)
                                .lengthM())
                        .figure(say("pipes.lines"), Words.WHOLE, pipe -> design.apply(pipe)
                                .lines())
                        .group(say("pipes.diameter"))
                        .figure(say("pipes.nominal"), Unit.MM, pipe -> design.apply(pipe)
                                .diameterMm())
                        .figure(say("pipes.inner"), Unit.MM.withDecimals(1), pipe -> design.apply(pipe)
                                .innerDiameterMm())
                        .group(Text.EMPTY)
                        .inputs(calculation, pipe -> pipe, "law", "ageing_factor"),
                say("pipes.intro", note.nextTable()));
    }
}
