package org.hydraft.wells.model.results;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.results.Landmark;
import org.hydraft.core.results.ResultTable;
import org.hydraft.core.text.Text;

/**
 * One line of a crossing. Levels are those of the underside of the pipe; distances are along it.
 *
 * @param startM of the casing, or of the level part under a river
 * @param casingMm null under a river, like the casing's other figures
 * @param coverM over the casing, or over the pipe under a river
 */
public record CrossingResult(
        String id,
        String crossing,
        String pipe,
        int line,
        String firstWell,
        String secondWell,
        double firstLevelM,
        double secondLevelM,
        double startM,
        double endM,
        double startLevelM,
        double endLevelM,
        double startGroundM,
        double endGroundM,
        @Nullable Integer casingMm,
        @Nullable Double casingOuterMm,
        @Nullable Double casingKgpm,
        double coverM) {
    public static final ResultTable<CrossingResult> TABLE =
            new ResultTable<>("well_crossing_results", CrossingResult.class, "well_crossings");

    /** A casing runs straight from well to well, so only an inverted siphon has points of its own. */
    public List<Landmark> landmarks() {
        ElementRef host = new ElementRef("water_pipes", pipe);
        return line > 1 || casingMm != null
                ? List.of()
                : List.of(
                        new Landmark(host, startM, Text.EMPTY, startGroundM - startLevelM, 0, 0),
                        new Landmark(host, endM, Text.EMPTY, endGroundM - endLevelM, 0, 0));
    }
}
