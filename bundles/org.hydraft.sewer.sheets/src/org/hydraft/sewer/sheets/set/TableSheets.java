package org.hydraft.sewer.sheets.set;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.core.results.Finding;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.core.text.Unit;
import org.hydraft.drawing.block.Block;
import org.hydraft.drawing.block.Notes;
import org.hydraft.drawing.block.SheetTable;
import org.hydraft.drawing.display.Align;
import org.hydraft.drawing.display.Decimals;
import org.hydraft.drawing.sheet.Page;
import org.hydraft.drawing.sheet.Pages;
import org.hydraft.drawing.sheet.SheetContext;
import org.hydraft.drawing.sheet.SheetSource;
import org.hydraft.sewer.model.layout.Place;
import org.hydraft.sewer.model.layout.Reach;
import org.hydraft.sewer.model.results.ChamberResult;
import org.hydraft.sewer.model.results.ReachResult;
import org.hydraft.sewer.model.results.SewerSummary;
import org.hydraft.sewer.model.results.TownFlow;
import org.hydraft.sewer.sheets.draw.Network;
import org.hydraft.sewer.sheets.draw.Pens;

/** The tables of flows, of the hydraulic design and of manholes, and the general data. */
public final class TableSheets implements SheetSource {
    private static final Messages TEXTS = Messages.of(TableSheets.class);

    @Override
    public List<Page> pages(SheetContext context) {
        Network network = new Network(context.calculation());
        if (!network.isDesigned()) {
            return List.of();
        }
        DesignTables tables = new DesignTables(network);
        List<Page> pages = new ArrayList<>(Pages.of(context, "sewer-flows", TEXTS.text("flows.sheet"), tables.flows()));
        pages.addAll(Pages.of(context, "sewer-design", TEXTS.text("design"), List.of(tables.design())));
        pages.addAll(
                Pages.of(context, "sewer-manholes", ChamberResult.TABLE.label(), List.of(ManholeTable.of(network))));
        return pages;
    }

    @Override
    public List<Block> generalData(SheetContext context) {
        Calculation calculation = context.calculation();
        Network network = new Network(calculation);
        if (!network.isDesigned()) {
            return List.of();
        }
        SheetTable flows = new SheetTable(TEXTS.text("general.flows"))
                .column(TEXTS.text("general.network"), 90, Align.LEFT)
                .column(Unit.M3PD.symbol(), 20, Align.CENTRE)
                .column(Unit.M3PH.symbol(), 20, Align.CENTRE)
                .column(Unit.LPS.symbol(), 20, Align.CENTRE)
                .group(TEXTS.text("general.flow"), 3)
                .column(TEXTS.text("remark"), 35, Align.LEFT);
        Optional.ofNullable(calculation.resultsById(TownFlow.TABLE, "").get(TownFlow.TOTAL))
                .ifPresent(town -> flows.row(
                        TEXTS.text("general.sewer", Pens.MARK),
                        Decimals.fixed(town.dailyFlowM3pd(), 0),
                        Decimals.fixed(town.peakHourM3ph(), 1),
                        Decimals.fixed(town.peakFlowLps(), 1),
                        TEXTS.text("general.town")));
        for (Place outfall : network.tree().outfalls()) {
            double flowLps = network.tree().entering(outfall.id()).stream()
                    .flatMap(reach -> network.laid(reach).stream())
                    .mapToDouble(ReachResult::designFlowLps)
                    .sum();
            flows.row(
                    outfall.element(),
                    List.of(
                            TEXTS.text("general.outfall", Pens.MARK, outfall.id()),
                            Decimals.fixed(Double.NaN, 0),
                            Decimals.fixed(3.6 * flowLps, 1),
                            Decimals.fixed(flowLps, 1)));
        }
        return List.of(flows, new Notes(TEXTS.text("general.notes"), notes(network)));
    }

    private static List<Text> notes(Network network) {
        Calculation calculation = network.calculation();
        SewerSummary summary = calculation.results(SewerSummary.TABLE).get(0);
        List<Text> notes = new ArrayList<>(List.of(
                TEXTS.text("note.norm"),
                TEXTS.text("note.units"),
                TEXTS.text(
                        "note.network",
                        network.tree().reaches().stream()
                                .mapToDouble(Reach::lengthM)
                                .sum(),
                        calculation.results(ChamberResult.TABLE).size(),
                        summary.drops(),
                        summary.liftStations())));
        long broken = calculation.findings().stream()
                .filter(Finding::breaksNorm)
                .filter(finding -> finding.rule().startsWith("sewer."))
                .count();
        if (broken > 0) {
            notes.add(TEXTS.text("note.findings", broken));
        }
        return notes;
    }
}
