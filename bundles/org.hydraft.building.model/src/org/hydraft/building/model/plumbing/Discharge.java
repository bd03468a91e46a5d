package org.hydraft.building.model.plumbing;

import org.hydraft.core.results.ResultTable;

/** What a building sends to a manhole of the town's sewers. */
public record Discharge(String id, String manhole, double flowLps, double meanLps) {
    public static final ResultTable<Discharge> TABLE =
            new ResultTable<>("plumbing_discharge_results", Discharge.class, "");
}
