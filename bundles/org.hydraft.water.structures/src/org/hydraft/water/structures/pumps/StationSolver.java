package org.hydraft.water.structures.pumps;

import java.util.List;
import org.hydraft.core.pipeline.Solver;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.water.model.network.Station;

/** Designs the pumping station from the solved cases in which it gives water. */
public final class StationSolver implements Solver {
    @Override
    public void solve(SolverContext context) {
        context.single(Station.class).ifPresent(station -> {
            List<StationCase> cases = StationCase.all(context, station);
            if (!cases.isEmpty()) {
                new StationDesign(context, station, cases).design();
            }
        });
    }
}
