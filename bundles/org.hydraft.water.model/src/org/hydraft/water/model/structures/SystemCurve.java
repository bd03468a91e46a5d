package org.hydraft.water.model.structures;

import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.results.ResultTable;

/**
 * The head that the network asks of the station in one case, as a parabola through the case's flow and head. The id
 * is that of the case.
 *
 * @param pumps how many work in this case; null without a {@link PumpCurve}, like the point where the curves meet
 */
public record SystemCurve(
        String id,
        double staticHeadM,
        double resistanceS2m5,
        double flowLps,
        double headM,
        @Nullable Integer pumps,
        @Nullable Double operatingFlowLps,
        @Nullable Double operatingHeadM) {
    public static final ResultTable<SystemCurve> TABLE =
            new ResultTable<>("water_system_curve_results", SystemCurve.class, "water_cases");

    public double headAtM(double supplyLps) {
        double supplyM3ps = supplyLps / 1000;
        return staticHeadM + resistanceS2m5 * supplyM3ps * supplyM3ps;
    }
}
