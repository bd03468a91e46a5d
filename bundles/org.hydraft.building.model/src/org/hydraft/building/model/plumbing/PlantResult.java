package org.hydraft.building.model.plumbing;

import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.results.ResultTable;

/** More of a building's plant. The heads of a pneumatic tank are those at the inlet's elevation. */
public record PlantResult(
        String id,
        double guaranteedHeadM,
        String meterType,
        @Nullable Double tankLevelM,
        @Nullable Double tankLeastHeadM,
        @Nullable Double tankGreatestHeadM,
        @Nullable Double storageL,
        @Nullable Double circulationHeadM) {
    public static final ResultTable<PlantResult> TABLE =
            new ResultTable<>("plumbing_plant_results", PlantResult.class, "");
}
