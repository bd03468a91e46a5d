package org.hydraft.hydraulics.loss;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HeadLossLawTest {
    private static final ShevelevLaw USED_IRON = new ShevelevLaw(0.3, 1, 0.000912, 0.867, 0.00107);
    private static final PowerLaw CAST_IRON = new PowerLaw(0.00163, 1.81, 4.9);

    /** Tkachuk and Shadura, table 3.8, pipe 1-16, printed to 0.01 m. */
    @Test
    void powerLawGivesThePrintedLoss() {
        assertEquals(6.48, CAST_IRON.pipe(0.3044, 540 * 1.15, 1).lossM(0.11145), 0.005);
    }

    /** Tkachuk and Shadura, section 4.1: a concrete conduit of two lines. */
    @Test
    void parallelLinesShareTheFlow() {
        ShevelevLaw concrete = new ShevelevLaw(0.19, 1, 0.000802, 3.51, 0);

        assertEquals(4.62, concrete.pipe(0.5, 2850, 1).lossM(0.15745), 0.005);
        assertEquals(-4.62, concrete.pipe(0.5, 2850, 2).lossM(-0.3149), 0.005);
    }

    /** The tables have h = A·K·l·q², with A = 0.001735/d^5.3 and K to two decimals. */
    @ParameterizedTest
    @CsvSource({"0.5, 1.15", "1.5, 1"})
    void usedIronAgreesWithShevelevsTables(double velocityMps, double correction) {
        double flowM3ps = velocityMps * FullPipe.areaM2(0.3);
        double quadraticM = 0.001735 / Math.pow(0.3, 5.3) * 1000 * flowM3ps * flowM3ps;

        assertEquals(correction, USED_IRON.pipe(0.3, 1000, 1).lossM(flowM3ps) / quadraticM, 0.005);
    }

    @Test
    void lossesRiseFromZeroAndSlopesAreTheirDerivatives() {
        for (HeadLossLaw law : List.of(USED_IRON, CAST_IRON, new ShevelevLaw(0.226, 0, 0.000685, 1, 0))) {
            LinkLoss pipe = law.pipe(0.2, 500, 2);
            assertEquals(0, pipe.lossM(0));
            assertEquals(0, pipe.slope(0, 0));
            for (double flowM3ps = -0.1505; flowM3ps < 0.15; flowM3ps += 0.001) {
                double slope = (pipe.lossM(flowM3ps + 1e-8) - pipe.lossM(flowM3ps - 1e-8)) / 2e-8;
                assertEquals(slope, pipe.slope(flowM3ps, pipe.lossM(flowM3ps)), 1e-5 * slope);
                assertTrue(pipe.lossM(flowM3ps + 0.0001) > pipe.lossM(flowM3ps));
            }
        }
    }
}
