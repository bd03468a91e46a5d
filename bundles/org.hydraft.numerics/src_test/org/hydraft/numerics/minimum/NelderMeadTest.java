package org.hydraft.numerics.minimum;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import org.junit.jupiter.api.Test;

class NelderMeadTest {
    @Test
    void followsRosenbrocksValleyPastWhereItIsNotDefined() {
        var found = new NelderMead(at -> at[1] < -0.2
                        ? Double.POSITIVE_INFINITY
                        : 100 * Math.pow(at[1] - at[0] * at[0], 2) + Math.pow(1 - at[0], 2))
                .from(new double[] {-1.2, 1}, new double[] {0.5, 0.5}, 1e-7, 500);
        assertArrayEquals(new double[] {1, 1}, found.at(), 1e-5);
    }
}
