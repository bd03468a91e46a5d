package org.hydraft.ui.tests.views;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hydraft.ui.part.Parts;
import org.hydraft.ui.tests.support.Events;
import org.hydraft.ui.tests.support.WindowTest;
import org.hydraft.ui.views.content.Heading;
import org.hydraft.ui.views.grid.CellGrid;
import org.hydraft.ui.views.grid.GridPane;
import org.hydraft.ui.views.grid.TextClipboard;
import org.hydraft.ui.views.range.Arrangement;
import org.junit.jupiter.api.Test;

/** Prints the processor time that the window's thread spends on a table of 10,000 pipes. The plan is closed. */
class ViewsBenchmark extends WindowTest {
    private static final int SIDE = 72;
    private static final int PIPES = 10_000;
    private static final int RUNS = 7;

    @Test
    void tenThousandRows() {
        openTables(streets());
        Parts.page().closeAllEditors(false);
        GridPane pane = Grids.table("water_pipes");
        CellGrid grid = pane.grid();
        assertEquals(PIPES, grid.table().rowCount());
        int length = Grids.column(pane, "length_m");
        Heading flow = grid.table().headings().get(Grids.column(pane, "flow_lps"));

        report("move a page", run -> grid.move(cursor -> cursor.moveTo(run * 50, length)));
        report("sort", run -> grid.arrange(rows -> rows.sort(flow, run % 2 == 0)));
        report("filter by a word", run -> grid.arrange(rows -> rows.search("p" + run)));
        grid.arrange(Arrangement::clear);
        report("paste one cell and show its results", run -> paste(pane, (90 + run) + "\n"));
        report("select all", run -> {
            grid.move(cursor -> cursor.moveTo(0, length));
            pane.selectAll();
        });
        grid.move(cursor -> cursor.moveTo(0, length));
        report("paste a column and show its results", run -> paste(pane, (100 + run + ",5\n").repeat(PIPES)));
        assertEquals("106.5", Grids.cell(pane, PIPES - 1, "length_m").text());
    }

    private void paste(GridPane pane, String text) {
        TextClipboard.put(shell().getDisplay(), text);
        pane.edits().paste();
        results();
    }

    private static void report(String what, IntConsumer action) {
        long[] ms = new long[RUNS];
        for (int run = 0; run < RUNS; run++) {
            long startNs = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
            action.accept(run);
            Events.settle();
            ms[run] = (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - startNs) / 1_000_000;
        }
        Arrays.sort(ms);
        System.out.println(what + ": " + ms[RUNS / 2] + " ms");
    }

    private static String streets() {
        StringBuilder nodes = new StringBuilder("[water_nodes]\nid,x_m,y_m,ground_m,fixed_head_m\n");
        StringBuilder demands = new StringBuilder("[water_demands]\nid,node,demand_lps\n");
        List<String> ends = new ArrayList<>();
        for (int node = 0; node < SIDE * SIDE; node++) {
            nodes.append(
                    node + "," + node % SIDE * 100 + "," + node / SIDE * 100 + ",100," + (node == 0 ? "150\n" : "\n"));
            demands.append(node + "," + node + ",0.02\n");
            if (node % SIDE > 0) {
                ends.add(0, node - 1 + "," + node);
            }
            if (node >= SIDE) {
                ends.add(node % SIDE == 0 ? 0 : ends.size(), node - SIDE + "," + node);
            }
        }
        return IntStream.range(0, PIPES)
                .mapToObj(pipe -> "p" + pipe + "," + ends.get(pipe) + ",300,steel\n")
                .collect(Collectors.joining("", nodes + "[water_pipes]\nid,from,to,diameter_mm,material\n", demands));
    }
}
