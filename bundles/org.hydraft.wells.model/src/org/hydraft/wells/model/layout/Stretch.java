package org.hydraft.wells.model.layout;

import java.util.List;
import org.hydraft.model.geometry.PlanPoint;

/**
 * One line of a pipe between two neighbouring stops, in the direction of the pipe.
 *
 * @param from the index of a {@link Stop}
 * @param section the index of its repair section
 */
public record Stretch(
        String pipe, int line, PipeSpec spec, int from, int to, double lengthM, List<PlanPoint> course, int section) {}
