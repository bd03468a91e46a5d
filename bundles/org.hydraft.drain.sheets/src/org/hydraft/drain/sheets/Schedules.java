package org.hydraft.drain.sheets;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.drain.model.field.Aquifer;
import org.hydraft.drain.model.field.Well;
import org.hydraft.drain.model.results.BoreholeResult;
import org.hydraft.drain.model.results.CollectorResult;
import org.hydraft.drain.model.results.PumpingResult;
import org.hydraft.drawing.block.Block;
import org.hydraft.drawing.block.SheetTable;
import org.hydraft.drawing.display.Align;
import org.hydraft.drawing.display.Decimals;

/** The tables of wells and of chambers. */
final class Schedules {
    private static final Messages TEXTS = Messages.of(Schedules.class);

    private Schedules() {}

    private static SheetTable table(String title, String... headings) {
        SheetTable table = new SheetTable(TEXTS.text(title)).heights(15, 6);
        Stream.of(headings)
                .forEach(heading ->
                        table.column(TEXTS.text("column." + heading), Block.COLUMN_MM / headings.length, Align.CENTRE));
        return table;
    }

    private static Text figure(@Nullable Double value, int decimals) {
        return Decimals.fixed(value == null ? Double.NaN : value, decimals);
    }

    static SheetTable chambers(Drainage drainage) {
        SheetTable table = table("chambers", "chamber", "flow", "daily", "level", "floor", "pumps", "pumpFlow", "head");
        for (int chamber : drainage.chambers()) {
            CollectorResult levels = drainage.levels(chamber);
            PumpingResult station = drainage.station(chamber);
            table.row(
                    drainage.chamber(chamber).ref(),
                    List.of(
                            Text.of(levels.id()),
                            figure(levels.flowLps(), 1),
                            figure(levels.flowLps() * Aquifer.M3PD_PER_LPS, 0),
                            figure(levels.levelM(), 2),
                            figure(levels.floorM(), 2),
                            Text.of(station.workingPumps() + " + " + station.standbyPumps()),
                            figure(station.pumpFlowLps(), 1),
                            figure(station.headM(), 2)));
        }
        return table;
    }

    static SheetTable wells(Drainage drainage, List<Integer> wells) {
        SheetTable table = table("wells", "well", "x", "y", "depth", "crown", "riser", "level", "flow");
        for (int index : wells) {
            Well well = drainage.field().well(index);
            BoreholeResult hole = drainage.borehole(index);
            table.row(
                    well.ref(),
                    List.of(
                            Text.of(well.id() + (drainage.solved().isOverdrawn(index) ? " *" : "")),
                            figure(well.at().xM(), 2),
                            figure(well.at().yM(), 2),
                            figure(hole.depthM(), 2),
                            figure(hole.crownM(), 2),
                            figure(hole.riserBottomM(), 2),
                            figure(drainage.solved().wellLevelM(index), 2),
                            figure(drainage.solved().flowLps(index), 1)));
        }
        return table;
    }
}
