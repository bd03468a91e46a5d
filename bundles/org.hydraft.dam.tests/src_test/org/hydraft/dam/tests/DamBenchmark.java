package org.hydraft.dam.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.lang.management.ManagementFactory;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.core.schema.Projects;
import org.hydraft.dam.model.input.DamCase;
import org.hydraft.model.project.Project;
import org.hydraft.testing.TestProduct;
import org.junit.jupiter.api.Test;

/** Times seepage, the four searches for circles and both non-circular searches of one case. Run it by name. */
class DamBenchmark {
    @Test
    void oneCaseOfTheMerlaDam() {
        Project project = TestProduct.read("cases/dam-merla/input");
        EcoreUtil.remove(Projects.rows(project, DamCase.class).get(1));
        var system = (com.sun.management.OperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean();
        for (int run = 1; run <= 6; run++) {
            long wall = System.nanoTime();
            long processor = system.getProcessCpuTime();
            Calculation calculation = TestProduct.calculate(project);
            System.out.printf(
                    "run %d: %.2f s, with %.2f s of processor time%n",
                    run, (System.nanoTime() - wall) / 1e9, (system.getProcessCpuTime() - processor) / 1e9);
            assertEquals(1.272, Dams.factor(calculation, "normal", "spencer"), 0.01);
        }
    }
}
