package org.hydraft.example.surge;

import java.util.List;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.core.text.Unit;
import org.hydraft.drawing.block.Notes;
import org.hydraft.drawing.block.SheetTable;
import org.hydraft.drawing.display.Align;
import org.hydraft.drawing.sheet.Page;
import org.hydraft.drawing.sheet.Pages;
import org.hydraft.drawing.sheet.SheetContext;
import org.hydraft.drawing.sheet.SheetSource;

/** The table of surges, as a sheet of the water set. */
public final class SurgeSheet implements SheetSource {
    private static final Messages TEXTS = Messages.of(SurgeSheet.class);

    @Override
    public List<Page> pages(SheetContext context) {
        SheetTable table = new SheetTable(TEXTS.text("water_surge_results"))
                .column(TEXTS.text("id"), 25, Align.LEFT)
                .column(Unit.MPS.heading(TEXTS.text("velocity_mps")), 28, Align.RIGHT)
                .column(Unit.MPS.heading(TEXTS.text("wave_speed_mps")), 28, Align.RIGHT)
                .column(Unit.M.heading(TEXTS.text("rise_m")), 28, Align.RIGHT)
                .column(Unit.S.heading(TEXTS.text("closing_time_s")), 28, Align.RIGHT)
                .column(Unit.M.heading(TEXTS.text("peak_head_m")), 28, Align.RIGHT);
        for (SurgeResult row : context.calculation().results(SurgeResult.TABLE)) {
            table.row(
                    row.pipe(),
                    List.of(
                            Text.of(row.id()),
                            figure(row.velocityMps(), 2),
                            figure(row.waveSpeedMps(), 0),
                            figure(row.riseM(), 1),
                            figure(row.closingTimeS(), 2),
                            figure(row.peakHeadM(), 1)));
        }
        return table.isEmpty()
                ? List.of()
                : Pages.of(
                        context,
                        "surge",
                        TEXTS.text("water_surge_results"),
                        List.of(table, Notes.of(List.of(TEXTS.text("method")))));
    }

    private static Text figure(double value, int decimals) {
        return language -> Unit.NONE.withDecimals(decimals).figure(value, language);
    }
}
