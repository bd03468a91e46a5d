package org.hydraft.water.tests.network;

import static org.hydraft.water.tests.network.Networks.calculate;
import static org.hydraft.water.tests.network.Networks.flagged;
import static org.hydraft.water.tests.network.Networks.row;
import static org.hydraft.water.tests.network.Networks.settings;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.water.model.balance.BalancingResult;
import org.hydraft.water.model.balance.RingResult;
import org.hydraft.water.model.network.WaterNode;
import org.hydraft.water.model.network.WaterPipe;
import org.hydraft.water.model.results.CaseResult;
import org.hydraft.water.model.results.NodeResult;
import org.hydraft.water.model.results.PipeDesign;
import org.hydraft.water.model.results.PipeResult;

class RandomNetworkTest {
    @Property(seed = "21", tries = 40)
    void flowsBalanceAtEveryNodeAndLossesRoundEveryRing(@ForAll long seed) {
        Calculation town = calculate(new RandomTown(seed, 1).tables());

        Map<String, Double> inflowsLps = new HashMap<>();
        for (WaterPipe pipe : town.rows(WaterPipe.class)) {
            double flowLps = row(town, PipeResult.TABLE, "main", pipe.getId()).flowLps();
            inflowsLps.merge(pipe.getFrom().getId(), -flowLps, Double::sum);
            inflowsLps.merge(pipe.getTo().getId(), flowLps, Double::sum);
        }
        town.results(NodeResult.TABLE)
                .forEach(node -> assertEquals(node.demandLps(), inflowsLps.getOrDefault(node.id(), 0.0), 0.001));
        // A ring's misclosure is summed from the laws at the flows, not from the heads, which would close by
        // themselves.
        List<RingResult> rings = town.results(RingResult.TABLE);
        assertEquals(
                town.rows(WaterPipe.class).size() - town.rows(WaterNode.class).size() + 1, rings.size());
        rings.forEach(ring -> assertEquals(0, ring.misclosureM(), 0.001));
    }

    @Property(seed = "22", tries = 30)
    void theOrderOfRowsAndTheDirectionOfPipesChangeNothing(@ForAll long seed) {
        RandomTown town = new RandomTown(seed, 1);
        Calculation before = calculate(town.tables());
        Set<String> turned = town.shuffle();
        Calculation after = calculate(town.tables());

        for (PipeResult pipe : before.results(PipeResult.TABLE)) {
            assertEquals(
                    (turned.contains(pipe.id()) ? -1 : 1) * pipe.flowLps(),
                    row(after, PipeResult.TABLE, "main", pipe.id()).flowLps(),
                    0.001);
        }
        before.results(NodeResult.TABLE)
                .forEach(node -> assertEquals(
                        node.headM(),
                        row(after, NodeResult.TABLE, "main", node.id()).headM(),
                        0.001));
        assertEquals(
                before.results(CaseResult.TABLE).get(0).dictatingNode(),
                after.results(CaseResult.TABLE).get(0).dictatingNode());
    }

    @Property(seed = "23", tries = 20)
    void everyHandMethodConvergesToNewtonsSolution(@ForAll long seed) {
        for (String method : List.of("lobachev_cross", "sequential", "andriyashev")) {
            Calculation town = calculate(new RandomTown(seed, 1).tables() + settings("balancing," + method));

            assertTrue(town.results(RingResult.TABLE).isEmpty()
                    || !town.results(BalancingResult.TABLE).isEmpty());
            for (BalancingResult result : town.results(BalancingResult.TABLE)) {
                assertTrue(result.misclosureM() <= 0.001, result.toString());
                // In a wide pipe that is nearly still, 1 mm of head is worth a litre or two a second.
                assertTrue(result.differenceLps() < 3, result.toString());
            }
        }
    }

    @Property(seed = "24", tries = 25)
    void aNetworkWithNoDiametersGetsADesignThatKeepsTheNorms(@ForAll long seed) {
        for (String method : List.of("economic", "moshnin")) {
            Calculation town = calculate(new RandomTown(seed, 0).tables() + settings("sizing_method," + method));

            assertEquals(
                    List.of(),
                    Stream.of("low_head", "high_head", "high_velocity", "small_diameter")
                            .flatMap(rule -> flagged(town, rule).stream())
                            .toList());
        }
    }

    @Property(seed = "25", tries = 20)
    void givenDiametersNeverChange(@ForAll long seed) {
        Calculation town = calculate(new RandomTown(seed, 0.5).tables());

        for (WaterPipe pipe : town.rows(WaterPipe.class)) {
            PipeDesign built = row(town, PipeDesign.TABLE, "", pipe.getId());
            assertEquals(pipe.getDiameterMm() == null, built.chosen());
            assertEquals(Objects.requireNonNullElse(pipe.getDiameterMm(), built.diameterMm()), built.diameterMm(), 0);
        }
    }
}
