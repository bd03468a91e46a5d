package org.hydraft.dam.sheets.set;

import java.util.ArrayList;
import java.util.List;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.core.text.Unit;
import org.hydraft.dam.model.input.DamCase;
import org.hydraft.dam.model.results.BalanceResult;
import org.hydraft.dam.model.results.SeepageResult;
import org.hydraft.dam.model.slope.Slip;
import org.hydraft.dam.model.slope.SlopeCase;
import org.hydraft.dam.model.slope.SlopeCases;
import org.hydraft.dam.model.water.FlowNet;
import org.hydraft.dam.model.water.FlowNets;
import org.hydraft.dam.sheets.AxisSection;
import org.hydraft.dam.sheets.FlowPainter;
import org.hydraft.dam.sheets.Pens;
import org.hydraft.dam.sheets.ScheduleChart;
import org.hydraft.dam.sheets.SectionPainter;
import org.hydraft.dam.sheets.SectionViews;
import org.hydraft.dam.sheets.SlipPainter;
import org.hydraft.dam.sheets.SpillwaySection;
import org.hydraft.drawing.block.Block;
import org.hydraft.drawing.block.Legend;
import org.hydraft.drawing.block.Notes;
import org.hydraft.drawing.display.Decimals;
import org.hydraft.drawing.sheet.Page;
import org.hydraft.drawing.sheet.Pages;
import org.hydraft.drawing.sheet.SheetContext;
import org.hydraft.drawing.sheet.SheetSource;
import org.hydraft.drawing.view.ScaledView;

/** The section, each case's flow net and slip surfaces, the spillway, the profile and the schedule. */
public final class DamSheets implements SheetSource {
    private static final Messages TEXTS = Messages.of(DamSheets.class);
    private static final double CHART_MM = 370;

    @Override
    public List<Page> pages(SheetContext context) {
        Calculation calculation = context.calculation();
        List<Page> pages = new ArrayList<>();
        SectionViews.of(calculation).ifPresent(views -> {
            pages.addAll(section(views).pages(context));
            for (DamCase each : calculation.rows(DamCase.class)) {
                FlowNets.of(calculation, each.getId())
                        .ifPresent(net -> pages.addAll(flowNet(views, each, net).pages(context)));
                SlopeCases.of(calculation, each.getId())
                        .filter(result -> !result.slips().isEmpty())
                        .ifPresent(result -> {
                            pages.addAll(slips(views, each, result).pages(context));
                            pages.addAll(Pages.of(
                                    context,
                                    views.idOf("dam-slices", each),
                                    TEXTS.text("slicesOf", each.getId()),
                                    List.of(Tables.slices(result.governing().orElseThrow()))));
                        });
            }
        });
        SpillwaySection.of(calculation)
                .ifPresent(view -> pages.addAll(view.beside(Notes.of(List.of(
                                TEXTS.text("inMetres"), TEXTS.text("spillwayFaces"), TEXTS.text("spillwayPlace"))))
                        .pages(context)));
        AxisSection.of(calculation).ifPresent(profile -> pages.addAll(profile.pages(context)));
        List<Block> schedule = new ArrayList<>();
        new ScheduleChart(calculation)
                .figures(context.language(), CHART_MM)
                .forEach(chart -> schedule.add(Block.of(chart)));
        if (!schedule.isEmpty()) {
            schedule.add(Tables.works(calculation));
            schedule.add(Notes.of(List.of(TEXTS.text("bars"))));
            pages.addAll(Pages.of(context, "dam-schedule", TEXTS.text("schedule"), schedule));
        }
        return pages;
    }

    private static ScaledView section(SectionViews views) {
        Legend legend = new Legend();
        SectionPainter.hatches(views.section().zones())
                .forEach((soil, hatch) -> legend.hatch(hatch, Text.of(soil.id())));
        return views.dimensioned()
                .beside(legend)
                .beside(Tables.soils(views.section()))
                .beside(Notes.of(List.of(TEXTS.text("inMetres"))));
    }

    private static ScaledView flowNet(SectionViews views, DamCase loadCase, FlowNet net) {
        List<Text> notes = new ArrayList<>();
        Calculation calculation = views.calculation();
        calculation
                .resultsById(BalanceResult.TABLE, loadCase.getId())
                .values()
                .forEach(balance -> notes.add(
                        balance.converged() ? TEXTS.text("solvedOn", balance.nodes()) : TEXTS.text("notConverged")));
        calculation
                .resultsById(SeepageResult.TABLE, loadCase.getId())
                .values()
                .forEach(result -> notes.add(TEXTS.text(
                        "discharge." + result.id(), Unit.M2PS.quantity(result.dischargeM2ps()), result.exitYM())));
        return views.flowNet(loadCase, net)
                .beside(new Legend()
                        .line(Pens.PHREATIC, TEXTS.text("phreatic"))
                        .line(Pens.EQUIPOTENTIAL, TEXTS.text("equipotentials", Decimals.brief(FlowPainter.dropM(net))))
                        .line(Pens.FLOW, TEXTS.text("flowLines")))
                .beside(Notes.of(notes));
    }

    private static ScaledView slips(SectionViews views, DamCase loadCase, SlopeCase result) {
        Legend legend = new Legend();
        result.slips().forEach(slip -> legend.line(SectionViews.penOf(result, slip), SlipPainter.name(slip)));
        Slip worst = result.governing().orElseThrow();
        List<Text> notes = new ArrayList<>(List.of(
                TEXTS.text("water", result.waterSource()),
                TEXTS.text(worst.ok() ? "passes" : "fails", worst.factor(), worst.requiredFactor())));
        if (!result.water().converged()) {
            notes.set(1, TEXTS.text("notConverged"));
        }
        return views.slips(loadCase, result, true)
                .beside(legend)
                .beside(Tables.factors(loadCase, result))
                .beside(Notes.of(notes));
    }
}
