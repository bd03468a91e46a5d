package org.hydraft.sewer.model.results;

import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.results.ResultTable;

/** The whole network. The figures of the town are those of its residents, and null without blocks. */
public record SewerSummary(
        String id,
        double cost,
        int drops,
        int liftStations,
        @Nullable Double areaHa,
        @Nullable Double runoffModulusLpsha,
        @Nullable Double townFlowM3pd,
        @Nullable Double townPeakFlowLps) {
    public static final ResultTable<SewerSummary> TABLE =
            new ResultTable<>("sewer_summary_results", SewerSummary.class, "");
}
