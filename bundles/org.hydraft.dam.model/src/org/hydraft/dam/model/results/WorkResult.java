package org.hydraft.dam.model.results;

import org.hydraft.core.results.ResultTable;

/** A work in the schedule. It starts and finishes with its stage. */
public record WorkResult(
        String id,
        double machineShifts,
        double labourShifts,
        double durationShifts,
        double startShift,
        double finishShift,
        double volumeM3) {
    public static final ResultTable<WorkResult> TABLE =
            new ResultTable<>("dam_work_results", WorkResult.class, "dam_works");
}
