package org.hydraft.hydraulics.gravity;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PartFullPipeTest {
    private static final PartFullPipe DN200 = new PartFullPipe(0.2, 0.014);

    /** The second flow is above that of the full bore, so it has two fillings. */
    @ParameterizedTest
    @CsvSource({"0.006, 14.52, 0.563, 0.797", "0.007, 26, 0.827, 0.935", "0.007, 0, 0, 0", "0.007, 40, 1, 1.273"})
    void findsTheLowerFilling(double slope, double flowLps, double filling, double velocityMps) {
        PartFullPipe.State state = DN200.carrying(flowLps / 1000, slope);

        assertEquals(filling, state.filling(), 0.0005);
        assertEquals(velocityMps, state.velocityMps(), 0.0005);
    }

    /** Lukinykh's table for 125 mm. */
    @ParameterizedTest
    @CsvSource({
        "0.009,0.5,4.19",
        "0.010,0.5,4.42",
        "0.015,0.5,5.41",
        "0.010,0.75,8.05",
        "0.015,0.75,9.86",
        "0.010,1,8.83",
        "0.012,1,9.67"
    })
    void agreesWithLukinykh(double slope, double filling, double flowLps) {
        assertEquals(flowLps, 1000 * new PartFullPipe(0.125, 0.014).flowM3ps(filling, slope), 0.005 * flowLps);
    }

    @Test
    void carriesMostJustShortOfFull() {
        double most = DN200.flowM3ps(PartFullPipe.FULLEST, 0.01);

        assertTrue(most > DN200.flowM3ps(0.92, 0.01) && most > DN200.flowM3ps(0.95, 0.01));
    }

    @ParameterizedTest
    @CsvSource({"0.00001", "0.001", "0.015"})
    void findsTheSlopeOfAFillingOrAVelocity(double flowM3ps) {
        assertEquals(
                0.6,
                DN200.carrying(flowM3ps, DN200.slopeForFilling(flowM3ps, 0.6)).filling(),
                1e-8);
        assertEquals(
                4, DN200.carrying(flowM3ps, DN200.slopeForVelocity(flowM3ps, 4)).velocityMps(), 1e-6);
    }
}
