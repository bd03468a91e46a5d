package org.hydraft.water.rings.plant;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydraft.hydraulics.loss.LinkLoss;
import org.hydraft.hydraulics.system.Draws;
import org.hydraft.hydraulics.system.Factors;
import org.hydraft.hydraulics.system.PipeSystem;
import org.hydraft.hydraulics.system.Tank;
import org.hydraft.numerics.graph.Graph;

/**
 * The network with all that operates it, but without the sizes of its pipes.
 *
 * @param model its losses are those of the pumps and valves alone
 * @param isOperated false for open pipes with fixed demands and heads, and nothing else
 */
public record Plant(PipeSystem model, boolean isOperated) {
    public Graph graph() {
        return model.graph();
    }

    /** @param losses by pipe */
    public PipeSystem overTime(LinkLoss[] losses) {
        return with(losses, model.fixedHeads(), model.draws());
    }

    /** With the demands and the fixed heads of a design case, both by node. */
    public PipeSystem atRest(LinkLoss[] losses, double[] demandsLps, double[] fixedHeadsM) {
        Set<Integer> tanks = model.tanks().stream().map(Tank::node).collect(Collectors.toSet());
        List<PipeSystem.FixedHead> fixed = IntStream.range(0, fixedHeadsM.length)
                .filter(node -> !Double.isNaN(fixedHeadsM[node]) && !tanks.contains(node))
                .mapToObj(node -> new PipeSystem.FixedHead(node, fixedHeadsM[node], Factors.CONSTANT))
                .toList();
        int[] nodes = IntStream.range(0, demandsLps.length)
                .filter(node -> demandsLps[node] != 0)
                .toArray();
        Draws.Group demands = new Draws.Group(
                nodes,
                Arrays.stream(nodes)
                        .mapToDouble(node -> demandsLps[node] / 1000)
                        .toArray(),
                Factors.CONSTANT);
        return with(
                losses,
                fixed,
                new Draws(
                        List.of(demands),
                        model.draws().orifices(),
                        model.draws().pressureDriven()));
    }

    private PipeSystem with(LinkLoss[] pipes, List<PipeSystem.FixedHead> fixed, Draws draws) {
        LinkLoss[] losses = Stream.concat(Arrays.stream(pipes), Arrays.stream(model.losses()))
                .toArray(LinkLoss[]::new);
        return new PipeSystem(
                model.graph(),
                model.elevationsM(),
                losses,
                model.devices(),
                fixed,
                model.tanks(),
                draws,
                model.operation(),
                model.accuracy());
    }
}
