package org.hydraft.building.tests;

import org.hydraft.building.model.sprinklers.SectionSupply;
import org.hydraft.model.project.Project;
import org.hydraft.testing.TestProduct;

/** Times the whole calculation of a gridded hall of 2,000 heads, with the search for its worst 240 m². */
public final class DesignAreaBenchmark {
    private static final int RUNS = 5;

    private DesignAreaBenchmark() {}

    public static void main(String[] arguments) {
        time("given diameters", Halls.grid(50, 40, "50", "100"));
        time("diameters to choose", Halls.grid(50, 40, "", ""));
    }

    private static void time(String name, String hall) {
        Project project = TestProduct.project(hall + "sprinkler.design_area_m2,240\n");
        for (int run = 1; run <= RUNS; run++) {
            long start = System.nanoTime();
            SectionSupply result =
                    TestProduct.calculate(project).results(SectionSupply.TABLE).get(0);
            System.out.printf(
                    "%s, run %d: %.2f s, %d places, %.2f m%n",
                    name, run, (System.nanoTime() - start) / 1e9, result.positions(), result.requiredHeadM());
        }
    }
}
