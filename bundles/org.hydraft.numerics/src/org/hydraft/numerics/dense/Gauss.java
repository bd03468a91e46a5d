package org.hydraft.numerics.dense;

import java.util.Arrays;

/** Gaussian elimination with partial pivoting, for a matrix that need not be symmetric. Zeros cost little. */
public final class Gauss {
    private Gauss() {}

    /**
     * Replaces the right-hand side with the solution, and spoils the matrix.
     *
     * @return false if the matrix is singular
     */
    public static boolean solve(double[][] rows, double[] values) {
        for (int k = 0; k < values.length; k++) {
            pivot(rows, values, k);
            if (!(Math.abs(rows[k][k]) > 0)) {
                return false;
            }
            eliminate(rows, values, k);
        }
        for (int k = values.length - 1; k >= 0; k--) {
            double rest = values[k];
            for (int j = k + 1; j < values.length; j++) {
                rest -= rows[k][j] * values[j];
            }
            values[k] = rest / rows[k][k];
        }
        return Arrays.stream(values).allMatch(Double::isFinite);
    }

    private static void pivot(double[][] rows, double[] values, int k) {
        int best = k;
        for (int i = k + 1; i < values.length; i++) {
            if (Math.abs(rows[i][k]) > Math.abs(rows[best][k])) {
                best = i;
            }
        }
        double[] row = rows[best];
        rows[best] = rows[k];
        rows[k] = row;
        double value = values[best];
        values[best] = values[k];
        values[k] = value;
    }

    private static void eliminate(double[][] rows, double[] values, int k) {
        double[] pivot = rows[k];
        int end = values.length;
        while (pivot[end - 1] == 0) {
            end--;
        }
        for (int i = k + 1; i < values.length; i++) {
            double[] row = rows[i];
            if (row[k] != 0) {
                double factor = row[k] / pivot[k];
                for (int j = k + 1; j < end; j++) {
                    row[j] -= factor * pivot[j];
                }
                values[i] -= factor * values[k];
            }
        }
    }
}
