package org.hydraft.water.tests.network;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.core.results.Step;
import org.hydraft.testing.TestProduct;
import org.hydraft.water.model.results.PipeResult;
import org.junit.jupiter.api.Test;

class LossStepsTest {
    @Test
    void everyPipeCanShowStepsThatEndInItsResults() {
        Calculation calculation = TestProduct.calculate(TestProduct.read("cases/water-town-17-rings/input"));
        assertFalse(calculation.results(PipeResult.TABLE).isEmpty());
        for (PipeResult result : calculation.results(PipeResult.TABLE)) {
            ElementRef pipe = new ElementRef("water_pipes", result.id());
            Map<String, Double> values = calculation.stepsWith(List.of(pipe)).stream()
                    .filter(step -> step.topic().equals("water.headloss")
                            && step.element().equals(pipe)
                            && step.caseId().equals(result.caseId()))
                    .collect(Collectors.toMap(Step::column, Step::value));
            assertEquals(result.velocityMps(), values.get("velocity_mps"), 1e-9);
            assertEquals(Math.abs(result.headlossM()), values.get("headloss_m"), 1e-6);
        }
    }
}
