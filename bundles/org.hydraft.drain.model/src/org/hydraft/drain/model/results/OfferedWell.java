package org.hydraft.drain.model.results;

import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.results.ResultTable;

/** A well of the layout that is offered for a line. */
public record OfferedWell(
        String id,
        String line,
        double xM,
        double yM,
        @Nullable Double groundM,
        double radiusM,
        double flowLps,
        double drawdownM) {
    public static final ResultTable<OfferedWell> TABLE =
            new ResultTable<>("drain_offer_well_results", OfferedWell.class, "");
}
