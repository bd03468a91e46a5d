package org.hydraft.water.model.sizing;

import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.results.ResultTable;

/**
 * The pressure class of a pipe.
 *
 * @param maxFreeHeadM the greatest at either end in any case
 * @param pressureClass empty, with a null rating, if no class of its material is strong enough
 */
public record PressureResult(
        String id,
        double maxFreeHeadM,
        String governingCase,
        double pressureMpa,
        String pressureClass,
        @Nullable Double ratedMpa) {
    public static final ResultTable<PressureResult> TABLE =
            new ResultTable<>("water_pressure_class_results", PressureResult.class, "water_pipes");
}
