package org.hydraft.dam.model.results;

import java.util.List;
import java.util.OptionalDouble;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.core.results.ResultTable;
import org.hydraft.core.results.Results;

/** A single figure of the spillway, the tower or the earthworks. Its id ends in its unit. */
public record SummaryResult(String id, double value) {
    public static final ResultTable<SummaryResult> TABLE =
            new ResultTable<>("dam_summary_results", SummaryResult.class, "");

    public static void add(SolverContext context, String name, double value) {
        context.add(TABLE, List.of(new SummaryResult(name, value)));
    }

    public static OptionalDouble find(Results results, String name) {
        return results.results(TABLE).stream()
                .filter(row -> row.id.equals(name))
                .mapToDouble(SummaryResult::value)
                .findFirst();
    }
}
