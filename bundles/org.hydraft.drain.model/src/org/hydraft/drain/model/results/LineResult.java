package org.hydraft.drain.model.results;

import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.results.ResultTable;

/**
 * The layout that is offered for a line.
 *
 * @param spacingM between its wells, which are spread evenly
 * @param marginM by which the water table stays under the required depth at the worst place; null without areas
 * @param ok whether it protects the areas with no well overdrawn
 */
public record LineResult(
        String id,
        double spacingM,
        int wells,
        int branches,
        int chambers,
        double firstFlowLps,
        double flowLps,
        @Nullable Double marginM,
        boolean ok) {
    public static final ResultTable<LineResult> TABLE =
            new ResultTable<>("drain_line_results", LineResult.class, "drain_lines");
}
