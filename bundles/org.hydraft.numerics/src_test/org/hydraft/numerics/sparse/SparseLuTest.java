package org.hydraft.numerics.sparse;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.hydraft.numerics.graph.Graph;
import org.junit.jupiter.api.Test;

class SparseLuTest {
    @Test
    void solvesAnUnsymmetricRingThatFillsIn() {
        var lu = new SparseLu(new Graph(4, new int[] {0, 1, 2, 3}, new int[] {1, 2, 3, 0}));
        assertTrue(lu.factorise(new double[] {5, 6, 7, 8}, new double[] {-1, -2, -3, -4}, new double[] {0, 1, -1, 2}));
        assertArrayEquals(new double[] {1, 2, 3, 4}, lu.solve(new double[] {11, 6, 11, 25}), 1e-12);
    }

    @Test
    void saysWhenTheMatrixIsSingular() {
        var lu = new SparseLu(new Graph(2, new int[] {0}, new int[] {1}));
        assertFalse(lu.factorise(new double[] {1, 4}, new double[] {2}, new double[] {2}));
    }
}
