package org.hydraft.sewer.sheets.set;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.hydraft.chambers.Layer;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.core.results.ResultTable;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.core.text.Unit;
import org.hydraft.drawing.block.SheetTable;
import org.hydraft.drawing.display.Decimals;
import org.hydraft.drawing.display.Lettering;
import org.hydraft.sewer.model.layout.Place;
import org.hydraft.sewer.model.layout.Reach;
import org.hydraft.sewer.model.results.ChamberResult;
import org.hydraft.sewer.model.results.DropResult;
import org.hydraft.sewer.model.results.IntermediateManhole;
import org.hydraft.sewer.model.results.ManholePart;
import org.hydraft.sewer.sheets.SewerWords;
import org.hydraft.sewer.sheets.draw.Network;

/** The table of manholes, after standard design 902-09-22.84: a row for each, a column for each precast mark, and totals. */
final class ManholeTable {
    private static final Messages TEXTS = Messages.of(ManholeTable.class);
    private static final ResultTable<ChamberResult> TABLE = ChamberResult.TABLE;

    private ManholeTable() {}

    static SheetTable of(Network network) {
        Calculation calculation = network.calculation();
        List<ManholePart> parts = calculation.results(ManholePart.TABLE);
        Map<String, ManholePart> byId = calculation.resultsById(ManholePart.TABLE, "");
        List<String> marks = parts.stream()
                .sorted(Comparator.comparing(ManholeTable::layerOf).thenComparing(ManholePart::mark))
                .map(ManholePart::mark)
                .distinct()
                .toList();
        Map<String, List<DropResult>> drops =
                calculation.results(DropResult.TABLE).stream().collect(Collectors.groupingBy(DropResult::manhole));
        Columns<ChamberResult> table = new Columns<ChamberResult>(Text.EMPTY, 20)
                .text(Columns.heading(TABLE, "id"), 22, row -> Text.of(row.id()))
                .text(Columns.heading(TABLE, "kind"), 22, row -> SewerWords.manhole(row.kind()))
                .text(TEXTS.text("pipe"), 16, row -> Decimals.brief(row.pipeDiameterMm()))
                .text(Columns.heading(TABLE, "size"), 20, row -> Text.of(row.size()))
                .number(Columns.heading(TABLE, "cover_m"), 18, 2, ChamberResult::coverM)
                .number(Columns.heading(TABLE, "invert_m"), 18, 2, ChamberResult::invertM)
                .number(Columns.heading(TABLE, "height_mm"), 16, 0, ChamberResult::heightMm)
                .number(Columns.heading(TABLE, "working_height_mm"), 17, 0, ChamberResult::workingHeightMm)
                .number(Columns.heading(TABLE, "neck_mm"), 20, 0, ChamberResult::neckMm)
                .number(Columns.heading(TABLE, "concrete_m3"), 17, 2, ChamberResult::concreteM3);
        for (String mark : marks) {
            table.text(
                    Text.of(mark),
                    Math.max(8, Math.ceil(Lettering.NORMAL.widthMm(mark)) + 2),
                    row -> byId.containsKey(row.id() + "/" + mark)
                            ? Decimals.brief(byId.get(row.id() + "/" + mark).count())
                            : Text.EMPTY);
        }
        table.group(TEXTS.text("parts"), marks.size())
                .text(
                        Columns.heading(TABLE, "drop"),
                        48,
                        row -> Text.join(
                                "; ",
                                drops.getOrDefault(row.id(), List.of()).stream()
                                        .map(ManholeTable::drop)
                                        .toList()));
        Map<String, IntermediateManhole> between = calculation.resultsById(IntermediateManhole.TABLE, "");
        List<ChamberResult> rows = calculation.results(TABLE);
        rows.forEach(row -> table.add(
                between.containsKey(row.id())
                        ? new ElementRef(Reach.TABLE, between.get(row.id()).pipe())
                        : new ElementRef(Place.TABLE, row.id()),
                row));
        List<Text> totals = new ArrayList<>(List.of(TEXTS.text("total"), Decimals.brief(rows.size())));
        totals.addAll(Collections.nCopies(7, Text.EMPTY));
        totals.add(Decimals.fixed(
                rows.stream().mapToDouble(ChamberResult::concreteM3).sum(), 2));
        marks.forEach(mark -> totals.add(Decimals.brief(parts.stream()
                .filter(part -> part.mark().equals(mark))
                .mapToInt(ManholePart::count)
                .sum())));
        return table.table().row(ElementRef.NONE, totals);
    }

    private static Layer.Kind layerOf(ManholePart part) {
        return Layer.Kind.valueOf(part.kind().toUpperCase(Locale.ROOT));
    }

    private static Text drop(DropResult row) {
        return Text.join(", ", List.of(SewerWords.drop(row.drop()), Unit.M.quantity(row.dropM())));
    }
}
