package org.hydraft.sewer.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Locale;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.model.project.Project;
import org.hydraft.sewer.model.results.ReachResult;
import org.hydraft.sewer.model.results.SewerSummary;
import org.hydraft.testing.TestProduct;
import org.junit.jupiter.api.Test;

/** Times the whole calculation of seeded random trees: flows, both methods, manholes. */
class SewerBenchmark {
    private static final int SEEDS = 4;

    @Test
    void designsLargeTrees() {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        for (int reaches : new int[] {1000, 10_000}) {
            for (int seed = 0; seed < SEEDS; seed++) {
                Project project =
                        TestProduct.project(RandomSewer.of(seed, reaches).tables());
                long cpuNs = threads.getCurrentThreadCpuTime();
                long wallNs = System.nanoTime();
                Calculation calculation = TestProduct.calculate(project);
                SewerSummary summary = calculation.results(SewerSummary.TABLE).get(0);
                assertEquals(reaches, calculation.results(ReachResult.TABLE).size());
                System.out.printf(
                        Locale.ROOT,
                        "%6d reaches, seed %d: %6.2f s, %6.2f s of processor, %d lift stations%n",
                        reaches,
                        seed,
                        (System.nanoTime() - wallNs) / 1e9,
                        (threads.getCurrentThreadCpuTime() - cpuNs) / 1e9,
                        summary.liftStations());
            }
        }
        System.out.printf(
                Locale.ROOT, "within a heap of %d MB%n", Runtime.getRuntime().maxMemory() >> 20);
    }
}
