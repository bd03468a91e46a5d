package org.hydraft.numerics.dense;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class GaussTest {
    @Test
    void solvesASystemThatNeedsPivoting() {
        double[] values = {7, 10, 4};
        assertTrue(Gauss.solve(new double[][] {{0, 2, 1}, {1, 0, 3}, {2, 1, 0}}, values));
        assertArrayEquals(new double[] {1, 2, 3}, values, 1e-12);
    }

    @Test
    void tellsOfASingularMatrix() {
        assertFalse(Gauss.solve(new double[][] {{1, 2}, {2, 4}}, new double[] {1, 1}));
    }
}
