package org.hydraft.building.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.Duration;
import java.util.Locale;
import org.hydraft.building.model.sprinklers.SectionSupply;
import org.hydraft.model.project.Project;
import org.hydraft.testing.TestProduct;
import org.junit.jupiter.api.Test;

/** Times the whole calculation of a gridded hall of 2,000 heads, with the search for its worst 240 m². */
class DesignAreaBenchmark {
    private static final int RUNS = 3;

    @Test
    void twoThousandHeads() {
        measure("given diameters", Halls.grid(50, 40, "50", "100"));
        measure("diameters to choose", Halls.grid(50, 40, "", ""));
    }

    /** The search uses every core, so its processor time is that of the whole process. */
    private static void measure(String name, String hall) {
        Project project = TestProduct.project(hall + "sprinkler.design_area_m2,240\n");
        for (int run = 1; run <= RUNS; run++) {
            Duration before = processorTime();
            long start = System.nanoTime();
            SectionSupply result =
                    TestProduct.calculate(project).results(SectionSupply.TABLE).get(0);
            assertEquals(20, result.openHeads());
            System.out.printf(
                    Locale.ROOT,
                    "%s, run %d: %.2f s, processor %.2f s; %d places, %.2f m%n",
                    name,
                    run,
                    (System.nanoTime() - start) / 1e9,
                    processorTime().minus(before).toMillis() / 1e3,
                    result.positions(),
                    result.requiredHeadM());
        }
    }

    private static Duration processorTime() {
        return ProcessHandle.current().info().totalCpuDuration().orElse(Duration.ZERO);
    }
}
