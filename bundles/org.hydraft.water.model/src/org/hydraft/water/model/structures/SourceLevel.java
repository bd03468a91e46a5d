package org.hydraft.water.model.structures;

import java.util.Optional;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.water.model.network.WaterNode;
import org.hydraft.water.model.network.WaterSettings;

/** The level from which the energy of the supply is counted. */
public final class SourceLevel {
    private SourceLevel() {}

    /** The setting, else the mean level of the reservoirs, else the lowest ground. The solver needs the reservoirs' results. */
    public static double levelM(SolverContext context) {
        return Optional.ofNullable(context.settings(WaterSettings.class).getSourceLevelM())
                .or(() -> context.results(ReservoirResult.TABLE).stream()
                        .findFirst()
                        .map(ReservoirResult::meanLevelM))
                .orElseGet(() -> context.rows(WaterNode.class).stream()
                        .mapToDouble(context.survey()::groundM)
                        .min()
                        .orElseThrow());
    }
}
