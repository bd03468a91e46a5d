package org.hydraft.water.design.distribution;

import java.util.List;
import org.hydraft.core.results.ResultKey;
import org.hydraft.water.model.network.PipeRole;

/**
 * The first distribution of every case.
 *
 * @param roles by pipe
 */
public record Distributions(List<Downhill> byCase, List<PipeRole> roles) {
    public static final ResultKey<Distributions> KEY = new ResultKey<>("water_distributions", Distributions.class);
}
