package org.hydraft.wells.model.results;

import org.hydraft.core.results.ResultTable;

/**
 * A repair section: what stays connected when the nearest valves are closed.
 *
 * @param valves how many must be closed, without those in the structure at a source
 * @param closeAt the wells that hold them
 * @param cutOffNodes how many nodes lose water, in it and beyond it
 * @param cutOffHydrants how many hydrants beyond it lose water
 */
public record SectionResult(
        String id,
        int hydrants,
        int valves,
        double lengthM,
        String pipes,
        String closeAt,
        int cutOffNodes,
        int cutOffHydrants) {
    public static final ResultTable<SectionResult> TABLE =
            new ResultTable<>("well_section_results", SectionResult.class, "");
}
