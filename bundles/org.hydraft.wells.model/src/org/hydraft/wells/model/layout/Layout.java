package org.hydraft.wells.model.layout;

import java.util.List;
import org.hydraft.core.results.ResultKey;

/**
 * The water network with its wells.
 *
 * @param sites in the order of numbering, from the source
 */
public record Layout(
        List<Site> sites, List<Stop> stops, List<Stretch> stretches, List<Turn> turns, List<Passage> passages) {
    public static final ResultKey<Layout> KEY = new ResultKey<>("well_layout", Layout.class);

    /** The underside of a pipe lies this far below the frost (Tkachuk and Shadura, section 5.3). */
    public static final double BELOW_FROST_M = 0.5;
}
