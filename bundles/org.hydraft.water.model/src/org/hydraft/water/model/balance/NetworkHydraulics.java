package org.hydraft.water.model.balance;

import java.util.List;
import org.hydraft.core.pipeline.Progress;
import org.hydraft.core.results.ResultKey;
import org.hydraft.water.model.pipes.Bore;

/** A checked network that can be solved with any sizes. The ring solver gives it, so that a design can try sizes out. */
public interface NetworkHydraulics {
    ResultKey<NetworkHydraulics> KEY = new ResultKey<>("water_network", NetworkHydraulics.class);

    Network network();

    /**
     * Every case, in the network's order.
     *
     * @param bores by pipe
     * @throws org.hydraft.core.fault.Refusal if there is no solution
     */
    default List<CaseFlows> solve(List<Bore> bores, Progress progress) {
        return solveFrom(List.of(), bores, progress);
    }

    /** The same, and quicker from a solution with similar sizes; an empty one starts afresh. */
    List<CaseFlows> solveFrom(List<CaseFlows> similar, List<Bore> bores, Progress progress);

    /** The friction in a pipe of that size, without its local losses. */
    double frictionM(int pipe, Bore bore, double flowLps);
}
