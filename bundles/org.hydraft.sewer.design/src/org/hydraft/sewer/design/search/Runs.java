package org.hydraft.sewer.design.search;

import java.util.stream.IntStream;

/** Whole numbers by level, stored as stretches that stay the same or rise in step. A way back has few of them. */
final class Runs {
    private static final int FIELDS = 3;

    /** For each stretch: its first level, the number there, and the step of 0 or 1. */
    private final int[] runs;

    /** @param values from the level {@code low} up */
    Runs(int[] values, int low) {
        IntStream.Builder found = IntStream.builder();
        int i = 0;
        while (i < values.length) {
            int step = i + 1 < values.length && values[i + 1] == values[i] + 1 ? 1 : 0;
            found.add(low + i).add(values[i]).add(step);
            do {
                i++;
            } while (i < values.length && values[i] == values[i - 1] + step);
        }
        runs = found.build().toArray();
    }

    int at(int level) {
        int run = 0;
        while (run + FIELDS < runs.length && runs[run + FIELDS] <= level) {
            run += FIELDS;
        }
        return runs[run + 1] + runs[run + 2] * (level - runs[run]);
    }
}
