package org.hydraft.wells.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.management.ManagementFactory;
import java.util.Locale;
import java.util.stream.IntStream;
import org.hydraft.core.schema.Projects;
import org.hydraft.model.project.Project;
import org.hydraft.testing.TestProduct;
import org.hydraft.wells.model.input.WellSettings;
import org.hydraft.wells.model.input.WellsPackage;
import org.junit.jupiter.api.Test;

/** Times the wells of the example town and of a large grid. It runs only when it is asked for by name. */
class WellsBenchmark {
    private static final int SIDE = 50;

    @Test
    void town() {
        time("town", TestProduct.read("examples/town"), 30);
    }

    @Test
    void grid() {
        StringBuilder nodes = new StringBuilder("[water_nodes]\nid,x_m,y_m,ground_m,fixed_head_m\n");
        StringBuilder pipes = new StringBuilder("[water_pipes]\nid,from,to,diameter_mm,material\n");
        StringBuilder demands = new StringBuilder("[water_demands]\nid,node,demand_lps\n");
        for (int node = 0; node < SIDE * SIDE; node++) {
            nodes.append("%d,%d,%d,%d,%s\n"
                    .formatted(node, 250 * (node % SIDE), 200 * (node / SIDE), 100 + node % 7, node == 0 ? "160" : ""));
            demands.append("%d,%d,0.02\n".formatted(node, node));
            if (node % SIDE > 0) {
                pipes.append(
                        "e%d,%d,%d,%d,cast_iron\n".formatted(node, node - 1, node, node / SIDE % 5 == 0 ? 300 : 150));
            }
            if (node >= SIDE) {
                pipes.append("n%d,%d,%d,200,plastic\n".formatted(node, node - SIDE, node));
            }
        }
        time("grid of " + 2 * SIDE * (SIDE - 1) + " pipes", TestProduct.project(nodes.toString() + pipes + demands), 5);
    }

    private static void time(String name, Project project, int runs) {
        WellSettings settings = (WellSettings) Projects.settingsToEdit(project, WellsPackage.Literals.WELL_SETTINGS);
        settings.setAuto(false);
        double withoutMs = bestMs(project, runs);
        settings.setAuto(true);
        double withMs = bestMs(project, runs);
        int wells = Wells.of(TestProduct.calculate(project)).wells().size();
        assertTrue(wells > 0);
        System.out.printf(
                Locale.ROOT,
                "%s: %d wells; the whole calculation takes %.0f ms of processor time, and %.0f ms without placing%n",
                name,
                wells,
                withMs,
                withoutMs);
    }

    private static double bestMs(Project project, int runs) {
        return IntStream.range(0, runs)
                .mapToDouble(run -> {
                    long startNs = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
                    TestProduct.calculate(project);
                    return (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - startNs) / 1e6;
                })
                .min()
                .orElseThrow();
    }
}
