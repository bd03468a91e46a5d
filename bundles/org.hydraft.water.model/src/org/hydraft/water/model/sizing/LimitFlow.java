package org.hydraft.water.model.sizing;

import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.results.ResultTable;

/**
 * The flows between which a size is the cheapest for a lone line that carries the station's whole mean supply.
 *
 * @param toLps null for the largest size
 */
public record LimitFlow(
        String id,
        String material,
        String role,
        double diameterMm,
        double fromLps,
        @Nullable Double toLps) {
    public static final ResultTable<LimitFlow> TABLE =
            new ResultTable<>("water_limit_flow_results", LimitFlow.class, "");
}
