package org.hydraft.water.model.sizing;

import java.util.List;
import org.hydraft.core.results.ResultKey;
import org.hydraft.water.model.pipes.Bore;

/** The size of every pipe in the order of their table, given or chosen. It is given only where some were chosen. */
public record DesignedBores(List<Bore> bores) {
    public static final ResultKey<DesignedBores> KEY = new ResultKey<>("water_designed_bores", DesignedBores.class);
}
