package org.hydraft.ui.tests.plan;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Listener;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.schema.Column;
import org.hydraft.core.schema.Projects;
import org.hydraft.core.text.Text;
import org.hydraft.model.project.Project;
import org.hydraft.ui.network.paint.PlanFigure;
import org.hydraft.ui.tests.support.Events;
import org.hydraft.ui.tests.support.WindowTest;
import org.hydraft.water.model.network.Demand;
import org.hydraft.water.model.network.WaterFactory;
import org.hydraft.water.model.network.WaterNode;
import org.hydraft.water.model.network.WaterPipe;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Prints how long the plan takes to open, to paint and to show fresh results. It is run by name, and asserts no time. */
class PlanBenchmark extends WindowTest {
    /** A square grid of so many nodes a side has room for 10,224 pipes. */
    private static final int SIDE = 72;

    private static final int PIPES = 10_000;
    private static final double BLOCK_M = 120;
    private static final int FRAMES = 30;
    private static final int EDITS = 20;

    private final List<Double> paintsMs = new ArrayList<>();
    private long paintStartNs;

    @Test
    void town(@TempDir Path folder) {
        open("examples/town");
        measure("town with wells", folder);
    }

    @Test
    void townWithoutWells(@TempDir Path folder) {
        open("examples/town");
        Column auto = session.schema().setting("wells.auto").orElseThrow();
        session.edit(
                Text.of("No wells"),
                edits -> auto.set(Projects.settingsToEdit(session.project(), auto.owner()), false));
        measure("town", folder);
    }

    @Test
    void tenThousandPipes(@TempDir Path folder) {
        open(grid());
        measure("10,000 pipes", folder);
    }

    private void measure(String name, Path folder) {
        answers.path(folder.resolve("network.hydraft"));
        menu("File", "Save As");
        menu("File", "Close");
        answers.path(folder.resolve("network.hydraft"));
        long startNs = System.nanoTime();
        menu("File", "Open");
        PlanDriver plan = new PlanDriver(robot);
        timePaints(plan.canvas);
        paint(plan);
        report(name, "open, to the first frame", List.of(msSince(startNs)));
        assertEquals(Optional.empty(), results().refusal().map(Refusal::getMessage));
        report(name, "open, to results", List.of(msSince(startNs)));

        for (int zoom : new int[] {1, 2, 4, 8, 16}) {
            plan.part.fit();
            plan.part.zoom(zoom);
            List<Double> framesMs = new ArrayList<>();
            for (int i = 0; i < FRAMES; i++) {
                plan.part.setView(plan.part
                        .view()
                        .panned(i % 2 == 0 ? 7 : -7, 0)
                        .zoomedAt(100, 100, i % 2 == 0 ? 1.02 : 1 / 1.02));
                framesMs.add(paint(plan));
            }
            report(
                    name,
                    "frame of %d x %d, zoom %d"
                            .formatted(
                                    plan.part.view().widthPx(), plan.part.view().heightPx(), zoom),
                    framesMs);
        }
        plan.part.fit();
        report(
                name,
                "edit to fresh results",
                IntStream.range(0, EDITS).mapToObj(i -> edit(plan)).toList());
    }

    private double edit(PlanDriver plan) {
        WaterNode node = Projects.rows(session.project(), WaterNode.class).get(3);
        Events.settle();
        long startNs = System.nanoTime();
        session.edit(Text.of("Edit"), edits -> {
            node.setXM(node.getXM() + 1);
            node.setGroundM(node.getGroundM() + 0.01);
        });
        Events.await("fresh results", () -> !session.isStale());
        paint(plan);
        return msSince(startNs);
    }

    private void timePaints(Control canvas) {
        Listener start = event -> paintStartNs = System.nanoTime();
        canvas.getDisplay().addFilter(SWT.Paint, start);
        canvas.addListener(SWT.Dispose, event -> event.display.removeFilter(SWT.Paint, start));
        canvas.addListener(SWT.Paint, event -> {
            // The answer comes when the display has done all that it was sent.
            event.display.getCursorLocation();
            paintsMs.add(msSince(paintStartNs));
        });
    }

    /** Paints a whole frame afresh, and returns how long that took. */
    private double paint(PlanDriver plan) {
        PlanFigure figure = (PlanFigure) plan.part.getFigure();
        paintsMs.clear();
        figure.refresh();
        Events.await("a frame", () -> figure.isSharp() && !paintsMs.isEmpty());
        return Collections.max(paintsMs);
    }

    private static double msSince(long startNs) {
        return (System.nanoTime() - startNs) / 1e6;
    }

    private static void report(String name, String what, List<Double> timesMs) {
        List<Double> sorted = timesMs.stream().sorted().toList();
        System.out.printf(
                Locale.ROOT,
                "%-13s %-34s median %7.1f ms, 90%% %7.1f ms%n",
                name,
                what,
                sorted.get(sorted.size() / 2),
                sorted.get(sorted.size() * 9 / 10));
    }

    /** Uneven streets with a demand at every node, fed from the middle. */
    private static Project grid() {
        Project project = Projects.create();
        Random random = new Random(1);
        List<WaterNode> nodes = new ArrayList<>();
        for (int i = 0; i < SIDE * SIDE; i++) {
            WaterNode node = WaterFactory.eINSTANCE.createWaterNode();
            node.setId(Integer.toString(i + 1));
            node.setXM(SurveyFiles.X + i % SIDE * BLOCK_M + random.nextInt(40));
            node.setYM(SurveyFiles.Y + i / SIDE * BLOCK_M + random.nextInt(40));
            node.setGroundM(100.0 + random.nextInt(5));
            node.setRequiredHeadM(14.0);
            nodes.add(Projects.add(project, node));
            Demand demand = WaterFactory.eINSTANCE.createDemand();
            demand.setId(node.getId());
            demand.setNode(node);
            demand.setDemandLps(0.1);
            Projects.add(project, demand);
        }
        nodes.get(SIDE * SIDE / 2 + SIDE / 2).setFixedHeadM(150.0);
        IntStream.range(SIDE, nodes.size()).forEach(i -> join(project, nodes.get(i - SIDE), nodes.get(i)));
        IntStream.range(1, nodes.size())
                .filter(i -> i % SIDE != 0)
                .limit(PIPES - (nodes.size() - SIDE))
                .forEach(i -> join(project, nodes.get(i - 1), nodes.get(i)));
        return project;
    }

    private static void join(Project project, WaterNode from, WaterNode to) {
        WaterPipe pipe = WaterFactory.eINSTANCE.createWaterPipe();
        pipe.setId(from.getId() + "-" + to.getId());
        pipe.setFrom(from);
        pipe.setTo(to);
        pipe.setMaterial("cast_iron");
        pipe.setDiameterMm(300.0);
        Projects.add(project, pipe);
    }
}
