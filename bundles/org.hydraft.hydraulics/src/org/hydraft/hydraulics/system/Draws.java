package org.hydraft.hydraulics.system;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * What leaves the network.
 *
 * @param pressureDriven empty where demands are met whatever the pressure
 */
public record Draws(List<Group> demands, List<Orifice> orifices, Optional<PressureDriven> pressureDriven) {
    /** Demands that follow the same factors. A supply is negative. */
    public record Group(int[] nodes, double[] baseM3ps, Factors factors) {}

    /** An emitter or a leak: q = coefficient · p^exponent, in m³/s and m. */
    public record Orifice(int node, double coefficient, double exponent, boolean mayDrawIn) {}

    /** Positive demands are scaled by ((p - least) / (full - least))^exponent, between 0 and 1. */
    public record PressureDriven(double leastM, double fullM, double exponent) {}

    /** Fills in the demands by node. */
    public void demandsIn(long period, double[] demandsM3ps) {
        Arrays.fill(demandsM3ps, 0);
        for (Group group : demands) {
            double factor = group.factors.in(period);
            for (int i = 0; i < group.nodes.length; i++) {
                demandsM3ps[group.nodes[i]] += factor * group.baseM3ps[i];
            }
        }
    }
}
