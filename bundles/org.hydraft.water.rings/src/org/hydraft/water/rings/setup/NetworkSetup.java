package org.hydraft.water.rings.setup;

import java.util.ArrayList;
import java.util.List;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.pipeline.Solver;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.water.model.balance.Network;
import org.hydraft.water.model.balance.NetworkCase;
import org.hydraft.water.model.balance.NetworkHydraulics;
import org.hydraft.water.model.network.ControlValve;
import org.hydraft.water.model.network.Demand;
import org.hydraft.water.model.network.Pump;
import org.hydraft.water.model.network.WaterPipe;
import org.hydraft.water.rings.flow.CaseSolver;
import org.hydraft.water.rings.plant.Plant;
import org.hydraft.water.rings.plant.PlantReader;

/** Gives the checked network, ready to be solved with any sizes. */
public final class NetworkSetup implements Solver {
    @Override
    public void solve(SolverContext context) {
        if (context.rows(WaterPipe.class).isEmpty()
                && context.rows(Demand.class).isEmpty()
                && context.rows(Pump.class).isEmpty()
                && context.rows(ControlValve.class).isEmpty()) {
            return;
        }
        List<Fault> faults = new ArrayList<>();
        Layout layout = new Layout(context, faults);
        CaseReader reader = new CaseReader(context, layout, faults);
        List<NetworkCase> cases = reader.read();
        Network network = new Network(
                layout.nodes(),
                layout.pipes(),
                cases,
                reader.stationNode(),
                reader.towerNode(),
                layout.devices(),
                reader.isTimed());
        Plant plant = new PlantReader(context, network, layout.graph(), faults).read();
        Refusal.ifAny(faults);
        CaseSolver solver = new CaseSolver(network, plant);
        context.give(NetworkHydraulics.KEY, solver);
        context.give(CaseSolver.KEY, solver);
    }
}
