package org.hydraft.water.model.demand;

import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.results.ResultTable;

/**
 * The town as a whole: one row, {@code town}.
 *
 * @param fires how many the norm has burn together
 * @param fireLps of the fires that the engineer listed
 * @param schedule the adopted one; null with no tower, where the pumps follow the demand
 */
public record TownResult(
        String id,
        double averageM3pd,
        double maxM3pd,
        double minM3pd,
        double annualM3,
        int peakHour,
        double peakLps,
        int fires,
        double fireLps,
        @Nullable String schedule) {
    public static final ResultTable<TownResult> TABLE = new ResultTable<>("water_town_results", TownResult.class, "");
}
