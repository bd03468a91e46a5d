package org.hydraft.drain.model.results;

import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.results.ResultTable;

/** A chamber of the layout that is offered for a line. */
public record OfferedCollector(
        String id,
        String line,
        double xM,
        double yM,
        @Nullable Double groundM,
        double levelM,
        double flowLps,
        @Nullable Double suctionDiameterMm) {
    public static final ResultTable<OfferedCollector> TABLE =
            new ResultTable<>("drain_offer_collector_results", OfferedCollector.class, "");
}
