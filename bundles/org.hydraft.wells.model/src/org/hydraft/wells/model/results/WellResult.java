package org.hydraft.wells.model.results;

import java.util.List;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.results.Landmark;
import org.hydraft.core.results.ResultTable;
import org.hydraft.core.text.Text;

/**
 * A well.
 *
 * @param depthM from the top of the cover to the floor
 * @param pipeDepthM from the ground to the underside of the largest pipe
 * @param type the number of its drawing
 */
public record WellResult(
        String id,
        @Nullable String node,
        @Nullable String pipe,
        boolean hydrant,
        double depthM,
        @Nullable Double distanceM,
        @Nullable Integer line,
        double xM,
        double yM,
        double groundM,
        double coverLevelM,
        double pipeDepthM,
        int diameterMm,
        int valves,
        String devices,
        int type,
        String chamber,
        double workingHeightM,
        double neckM,
        double concreteM3,
        double mortarM3) {
    public static final ResultTable<WellResult> TABLE = new ResultTable<>("well_results", WellResult.class, "wells");

    /** A profile follows the first of parallel lines. */
    public List<Landmark> landmarks() {
        String atNode = node;
        Double alongM = distanceM;
        if (atNode == null && !Objects.equals(line, 1)) {
            return List.of();
        }
        ElementRef host = atNode == null
                ? new ElementRef("water_pipes", String.valueOf(pipe))
                : new ElementRef("water_nodes", atNode);
        double riseM = coverLevelM - groundM;
        return List.of(new Landmark(host, alongM == null ? 0 : alongM, Text.of(id), pipeDepthM, depthM - riseM, riseM));
    }
}
