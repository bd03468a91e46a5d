package org.hydraft.water.sheets.set;

import java.util.ArrayList;
import java.util.List;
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
import org.hydraft.drawing.sheet.SheetContext;
import org.hydraft.drawing.sheet.SheetSource;
import org.hydraft.water.model.demand.TownResult;
import org.hydraft.water.model.network.CaseKind;
import org.hydraft.water.model.network.Demand;
import org.hydraft.water.sheets.design.Design;
import org.hydraft.water.sheets.design.Pens;
import org.hydraft.water.sheets.design.SolvedCase;

/** The design flows and the general notes, for the first sheet. */
public final class GeneralData implements SheetSource {
    private static final Messages TEXTS = Messages.of(GeneralData.class);
    private static final double M3PH_IN_LPS = 3.6;

    @Override
    public List<Page> pages(SheetContext context) {
        return List.of();
    }

    @Override
    public List<Block> generalData(SheetContext context) {
        Design design = new Design(context.calculation());
        SheetTable flows = flows(design);
        Notes notes = new Notes(TEXTS.text("notes"), notes(design));
        return flows.isEmpty() ? List.of(notes) : List.of(flows, notes);
    }

    /** The columns of GOST 21.704. */
    private static SheetTable flows(Design design) {
        SheetTable table = new SheetTable(TEXTS.text("flows"))
                .column(TEXTS.text("flows.network"), 90, Align.LEFT)
                .column(Unit.M3PD.symbol(), 20, Align.CENTRE)
                .column(Unit.M3PH.symbol(), 20, Align.CENTRE)
                .column(Unit.LPS.symbol(), 20, Align.CENTRE)
                .group(TEXTS.text("flows.flow"), 3)
                .column(TEXTS.text("flows.remark"), 35, Align.LEFT);
        Text network = TEXTS.text("flows.drinking", Pens.MARK);
        design.result(TownResult.TABLE).ifPresent(town -> {
            table.row(row(network, town.maxM3pd(), town.peakLps(), TEXTS.text("flows.maximumDay")));
            if (town.fireLps() > 0) {
                table.row(row(TEXTS.text("flows.fire"), Double.NaN, town.fireLps(), TEXTS.text("flows.inAddition")));
            }
        });
        for (SolvedCase solved : design.cases()) {
            if (solved.kind() == CaseKind.GIVEN) {
                // From the input, since the results hold only the net flow of a node that both supplies and draws.
                double drawLps = design.calculation().rows(Demand.class).stream()
                        .filter(row -> row.getLoadCase() == null
                                || row.getLoadCase().getId().equals(solved.id()))
                        .mapToDouble(Demand::getDemandLps)
                        .filter(lps -> lps > 0)
                        .sum();
                table.row(row(network, Double.NaN, drawLps, solved.name()));
            }
        }
        return table;
    }

    private static Text[] row(Text name, double dayM3, double flowLps, Text remark) {
        return new Text[] {
            name, Decimals.fixed(dayM3, 0), Decimals.fixed(M3PH_IN_LPS * flowLps, 1), Decimals.fixed(flowLps, 1), remark
        };
    }

    private static List<Text> notes(Design design) {
        List<Text> notes = new ArrayList<>(List.of(TEXTS.text("note.norm"), TEXTS.text("note.units")));
        if (!design.pipes().isEmpty()) {
            double lengthM = design.pipes().stream()
                    .mapToDouble(pipe -> pipe.getLines() * design.lengthM(pipe))
                    .sum();
            notes.add(TEXTS.text(
                    "note.network", design.nodes().size(), design.pipes().size(), lengthM));
            if (!design.hasPlan()) {
                notes.add(TEXTS.text("note.noCoordinates"));
            }
        }
        long broken = design.calculation().findings().stream()
                .filter(Finding::breaksNorm)
                .filter(finding -> finding.element().table().startsWith("water_"))
                .count();
        if (broken > 0) {
            notes.add(TEXTS.text("note.findings", broken));
        }
        return notes;
    }
}
