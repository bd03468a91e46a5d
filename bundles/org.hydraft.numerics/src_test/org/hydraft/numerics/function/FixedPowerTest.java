package org.hydraft.numerics.function;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.junit.jupiter.api.Test;

class FixedPowerTest {
    @Test
    void agreesWithPowToTenDigits() {
        FixedPower power = new FixedPower(0.852);
        assertEquals(0, power.of(0));
        new Random(1)
                .doubles(5000, -40, 10)
                .map(Math::exp)
                .forEach(x -> assertEquals(1, power.of(-x) / Math.pow(x, 0.852), 1e-10));
    }
}
