package org.hydraft.drain.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import org.hydraft.core.pipeline.Progress;
import org.hydraft.core.schema.Projects;
import org.hydraft.drain.model.field.WellField;
import org.hydraft.drain.model.network.Borewell;
import org.hydraft.drain.siphons.flow.FieldEquations;
import org.hydraft.model.project.Project;
import org.hydraft.testing.TestProduct;
import org.junit.jupiter.api.Test;

/** The time of the whole calculation of 400 wells, contours and checks included, and of their equations alone. */
class FieldBenchmark {
    private static final int RUNS = 7;

    @Test
    void fourHundredWells() {
        Project held = Merla.line(400, "level_m,65.93");
        Project pumped = Merla.line(400, "flow_lps,153");
        Project dense = Merla.line(400, "flow_lps,8");
        // A block 20 wells square, in which each acts on all the others.
        List<Borewell> wells = Projects.rows(dense, Borewell.class);
        for (int i = 0; i < wells.size(); i++) {
            wells.get(i).setXM(10 * (i % 20));
            wells.get(i).setYM(10 * (i / 20));
        }
        measure("line, held", held);
        measure("line, pumped", pumped);
        measure("block, pumped", dense);
    }

    private static void measure(String name, Project project) {
        double firstMs = processorMs(() -> TestProduct.calculate(project));
        WellField field = TestProduct.calculate(project).result(WellField.KEY).orElseThrow();
        assertEquals(400, field.wells().size());
        System.out.printf(
                Locale.ROOT,
                "%s: equations %.0f ms, whole calculation %.0f ms (first run %.0f ms)%n",
                name,
                medianMs(() -> new FieldEquations(field, Progress.SILENT).solve()),
                medianMs(() -> TestProduct.calculate(project)),
                firstMs);
    }

    private static double medianMs(Runnable work) {
        return DoubleStream.generate(() -> processorMs(work))
                .limit(RUNS)
                .sorted()
                .toArray()[RUNS / 2];
    }

    private static double processorMs(Runnable work) {
        long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        work.run();
        return (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e6;
    }
}
