package org.hydraft.water.sheets.chart;

import java.util.ArrayList;
import java.util.List;
import org.hydraft.core.text.Messages;
import org.hydraft.drawing.block.Block;
import org.hydraft.drawing.sheet.Page;
import org.hydraft.drawing.sheet.Pages;
import org.hydraft.drawing.sheet.SheetContext;
import org.hydraft.drawing.sheet.SheetSource;
import org.hydraft.water.sheets.design.Design;

/** The sheet of the daily demand, and that of the pumps. */
public final class ChartSheets implements SheetSource {
    private static final Messages TEXTS = Messages.of(ChartSheets.class);

    @Override
    public List<Page> pages(SheetContext context) {
        List<Page> pages = new ArrayList<>();
        DemandCharts.of(context.calculation())
                .ifPresent(charts -> pages.addAll(Pages.of(
                        context,
                        "demand",
                        TEXTS.text("title"),
                        List.of(
                                charts.stepped().block(context, TEXTS.text("stepped"), Block.COLUMN_MM, 88),
                                charts.cumulative().block(context, TEXTS.text("cumulative"), Block.COLUMN_MM, 88),
                                charts.storage().block(context, TEXTS.text("storage"), Block.COLUMN_MM, 80),
                                charts.table()))));
        PumpChart.of(new Design(context.calculation()))
                .ifPresent(pumps -> pages.addAll(Pages.of(
                        context,
                        "pumps",
                        TEXTS.text("pumps.title"),
                        List.of(
                                pumps.chart().block(context, TEXTS.text("pumps.title"), Block.COLUMN_MM, 240),
                                pumps.table(),
                                pumps.notes()))));
        return pages;
    }
}
