package org.hydraft.dam.earthworks;

import java.util.EnumMap;
import java.util.Map;
import org.hydraft.core.pipeline.Solver;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.dam.model.input.Quantity;
import org.hydraft.dam.model.works.AxisProfile;

/** Volumes, then machines, then the schedule, each where its inputs are given. */
public final class EarthworksSolver implements Solver {
    @Override
    public void solve(SolverContext context) {
        Map<Quantity, Double> volumesM3 = new EnumMap<>(Quantity.class);
        AxisReader.read(context).ifPresent(axis -> {
            context.give(AxisProfile.KEY, axis);
            volumesM3.putAll(Volumes.of(context, axis));
            Machines.size(context, volumesM3.getOrDefault(Quantity.BORROW, 0.0));
        });
        Schedule.plan(context, volumesM3);
    }
}
