package org.hydraft.water.model.demand;

import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.results.ResultTable;

/**
 * The average, maximum and minimum day of a zone, an enterprise or a row of irrigation.
 *
 * @param kHour the hourly peak factor of a zone; null for the others, like the pattern
 */
public record ConsumerResult(
        String id,
        double averageM3pd,
        double maxM3pd,
        double minM3pd,
        @Nullable Double kHour,
        @Nullable String pattern) {
    public static final ResultTable<ConsumerResult> TABLE =
            new ResultTable<>("water_consumer_results", ConsumerResult.class, "");
}
