package org.hydraft.dam.model.water;

import java.util.Map;
import java.util.Optional;
import org.hydraft.core.results.ResultKey;
import org.hydraft.core.results.Results;

/** The flow nets by case. */
public record FlowNets(Map<String, FlowNet> byCase) {
    public static final ResultKey<FlowNets> KEY = new ResultKey<>("dam_flow_nets", FlowNets.class);

    public FlowNets {
        byCase = Map.copyOf(byCase);
    }

    public static Optional<FlowNet> of(Results results, String caseId) {
        return results.result(KEY).flatMap(nets -> Optional.ofNullable(nets.byCase.get(caseId)));
    }
}
