package org.hydraft.building.model.plumbing;

import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.results.ResultTable;

/** A building as a whole. */
public record BuildingResult(
        String id,
        double coldProbability,
        double totalProbability,
        double inletFlowLps,
        double meanHourM3ph,
        double peakHourM3ph,
        @Nullable Double meterMm,
        @Nullable Double meterLossM,
        @Nullable Double coldRequiredHeadM,
        @Nullable String coldDictatingNode,
        @Nullable Double boosterHeadM,
        @Nullable Double boosterFlowM3ph,
        @Nullable Double tankRegulatingM3,
        @Nullable Double tankVolumeM3,
        @Nullable Double hotProbability,
        @Nullable Double hotFlowLps,
        @Nullable Double circulationLps,
        @Nullable Double kCir,
        @Nullable Double hotPeakHourM3ph,
        @Nullable Double meanHeatKw,
        @Nullable Double peakHeatKw,
        @Nullable Double hotRequiredHeadM,
        @Nullable String hotDictatingNode,
        @Nullable Double heaterAreaM2,
        @Nullable Integer heaterSections) {
    public static final ResultTable<BuildingResult> TABLE =
            new ResultTable<>("plumbing_summary_results", BuildingResult.class, "");
}
