package org.hydraft.building.sprinklers;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hydraft.building.model.Scope;
import org.hydraft.building.model.norms.SprinklerSize;
import org.hydraft.building.model.systems.SprinklerNode;
import org.hydraft.building.model.systems.SprinklerPipe;
import org.hydraft.building.model.systems.SprinklerValues;
import org.hydraft.numerics.graph.Graph;

/**
 * All that pipes join to one inlet. Nodes and pipes are numbered in the order of their ids, so that the order of the
 * rows cannot change a result.
 *
 * @param neededHeadsM by node; NaN at a junction
 * @param sizes by pipe, those that it may have, from the smallest; one for a given diameter
 */
record Section(
        Scope<SprinklerValues> scope,
        List<SprinklerNode> nodes,
        List<SprinklerPipe> pipes,
        Graph graph,
        int inlet,
        double[] lengthsM,
        double[] neededHeadsM,
        List<List<SprinklerSize>> sizes) {

    SprinklerValues values() {
        return scope.values();
    }

    int[] heads() {
        return IntStream.range(0, nodes.size())
                .filter(node -> !Double.isNaN(neededHeadsM[node]))
                .toArray();
    }

    double elevationM(int node) {
        return nodes.get(node).getElevationM();
    }

    double areaM2(int head) {
        return areaOfM2(nodes.get(head), values());
    }

    static double areaOfM2(SprinklerNode head, SprinklerValues values) {
        Double own = head.getAreaM2();
        return own == null ? values.getAreaPerHeadM2() : own;
    }

    /** By pipe: the loss in metres is this times the square of the flow in l/s. */
    double[] resistances(List<SprinklerSize> chosen) {
        double[] resistances = new double[pipes.size()];
        Arrays.setAll(
                resistances,
                pipe -> lengthsM[pipe]
                        * (1 + values().getLocalLoss())
                        / chosen.get(pipe).k1());
        return resistances;
    }

    /** On the nominal size. */
    static double velocityMps(double flowLps, SprinklerSize size) {
        return Math.abs(flowLps) / (250 * Math.PI * Math.pow(size.diameterMm() / 1000, 2));
    }
}
