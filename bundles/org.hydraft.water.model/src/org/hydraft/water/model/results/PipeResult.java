package org.hydraft.water.model.results;

import java.util.List;
import org.hydraft.core.results.ResultTable;

/**
 * A pipe, a pump or a valve in one case.
 *
 * @param flowLps of all its lines; positive from its first node to its second
 * @param velocityMps never negative
 * @param headlossM the head at its first node less that at its second
 */
public record PipeResult(String id, String caseId, double flowLps, double velocityMps, double headlossM) {
    public static final ResultTable<PipeResult> TABLE = new ResultTable<>(
            "water_pipe_results", PipeResult.class, "water_pipes", List.of("water_pumps", "water_valves"));
}
