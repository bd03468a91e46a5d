package org.hydraft.water.design.strength;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.hydraft.water.model.balance.Network;
import org.hydraft.water.model.balance.NetworkPipe;
import org.hydraft.water.model.pipes.PressureClass;

/** The free heads that the strongest classes of the pipes bear. */
public final class BearableHeads {
    private BearableHeads() {}

    /** That of the weakest material at each node; infinite where no material has classes. */
    public static double[] atNodesM(Network network, List<PressureClass> classes) {
        Map<String, Double> strongestMpa =
                classes.stream().collect(Collectors.toMap(PressureClass::series, PressureClass::ratedMpa, Math::max));
        double[] headsM = new double[network.nodes().size()];
        Arrays.fill(headsM, Double.POSITIVE_INFINITY);
        for (NetworkPipe pipe : network.pipes()) {
            double headM = strongestMpa.getOrDefault(pipe.material().family(), Double.POSITIVE_INFINITY)
                    / PressureClassSolver.MPA_PER_M;
            headsM[pipe.from()] = Math.min(headsM[pipe.from()], headM);
            headsM[pipe.to()] = Math.min(headsM[pipe.to()], headM);
        }
        return headsM;
    }
}
