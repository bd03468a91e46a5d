package org.hydraft.water.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.schema.Projects;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.model.geometry.Polyline;
import org.hydraft.ui.network.edit.Clipping;
import org.hydraft.ui.network.plan.Snap;
import org.hydraft.water.model.network.WaterNode;
import org.hydraft.water.model.network.WaterPackage.Literals;
import org.hydraft.water.model.network.WaterPipe;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The kit's edits, under the rules of the water network. */
class NetworkEditsTest {
    private final Drawn drawn = new Drawn();

    @Test
    void aSplitSharesOutTheGivenLengthAndKeepsAllElse() {
        drawn.edit().nodeAt(drawn.at(100, 2));

        List<String> pipes = drawn.cells("water_pipes", "id", "length_m", "bends", "diameter_mm", "zone_left");
        assertEquals(List.of("1-4,110.025,,200,I", "4-2,330.075,300 0,200,I"), List.of(pipes.get(0), pipes.get(4)));
        assertEquals(
                "4,100,0,101,26",
                drawn.cells("water_nodes", "id", "x_m", "y_m", "ground_m", "required_head_m")
                        .get(4));
        assertEquals(List.of("1-4,30", "2-3,12", "4-2,30"), drawn.cells("water_sizing", "id", "design_flow_lps"));
    }

    @Test
    void joiningUndoesASplitWhicheverWayTheHalvesRun() {
        List<String> before = drawn.cells("water_pipes", "id", "length_m", "bends", "zone_left", "zone_right");
        drawn.edit().nodeAt(drawn.at(100, 0));
        drawn.edit().reverse(List.of(drawn.pipe("4-2")));

        drawn.edit().join(drawn.node("4"));

        assertEquals(before, drawn.cells("water_pipes", "id", "length_m", "bends", "zone_left", "zone_right"));
    }

    @ParameterizedTest
    @CsvSource({"1, exactly two", "2, Nominal diameter", "3, fire"})
    void joiningRefusesToLoseAnything(String node, String reason) {
        Refusal refusal = assertThrows(Refusal.class, () -> drawn.edit().join(drawn.node(node)));

        assertTrue(refusal.getMessage().contains(reason), refusal.getMessage());
    }

    @Test
    void aSplitAtABendTakesItsPlace() {
        drawn.edit().nodeAt(drawn.at(298, 1));

        assertEquals(new PlanPoint(300, 0), PlanPoint.of(drawn.node("4")));
        assertNull(drawn.pipe("1-4").getBends());
        assertNull(drawn.pipe("4-2").getBends());
    }

    @Test
    void aSplitConduitKeepsItsNameAndItsStation() {
        drawn.edit().nodeAt(drawn.at(-100, 0));

        assertEquals(drawn.node("4"), drawn.pipe("conduit").getTo());
        assertEquals(List.of("4-PS"), drawn.cells("water_stations", "conduit"));
        assertNull(drawn.node("4").getRequiredHeadM());
    }

    @Test
    void aMergeTakesAlongAllThatStoodAtTheNode() {
        drawn.edit().drop(drawn.node("3"), drawn.at(301, 99));

        assertEquals(List.of("1-2", "2-1", "conduit"), drawn.cells("water_pipes", "id"));
        assertEquals(List.of("2,5", "2,7"), drawn.cells("water_demands", "node", "demand_lps"));
        assertEquals(List.of("2"), drawn.cells("water_fires", "node"));
        assertEquals(List.of("2"), drawn.cells("water_enterprises", "nodes"));
        assertEquals(List.of("1-2"), drawn.cells("water_sizing", "id"));
    }

    @Test
    void aMergeFillsEmptyValuesButNotTheGround() {
        drawn.node("3").setGroundM(null);

        drawn.edit().drop(drawn.node("2"), drawn.at(0, 300));

        assertEquals(
                "3,,26",
                drawn.cells("water_nodes", "id", "ground_m", "required_head_m").get(1));
    }

    @Test
    void aPipeBetweenTwoPointsOfOnePipeSplitsItTwice() {
        drawn.edit().draw(Literals.WATER_PIPE, drawn.at(100, 0), List.of(), drawn.at(300, 50));

        assertEquals(List.of("1-4", "2-3", "3-1", "conduit", "4-5", "5-2", "4-5/2"), drawn.cells("water_pipes", "id"));
        assertEquals(
                440.1,
                Stream.of("1-4", "4-5", "5-2")
                        .mapToDouble(id -> drawn.pipe(id).getLengthM())
                        .sum(),
                1e-9);
        assertEquals(
                "steel,,",
                drawn.cells("water_pipes", "material", "diameter_mm", "length_m")
                        .get(6));
    }

    @Test
    void aPipeJoinsTheNodesThatItRunsThroughAndIsNotDrawnOnAnother() {
        drawn.edit().draw(Literals.WATER_PIPE, drawn.at(0, -200), List.of(), drawn.at(0, 500));

        assertEquals(List.of("1-2", "2-3", "3-1", "conduit", "4-1", "3-5"), drawn.cells("water_pipes", "id"));
    }

    @Test
    void aDropLeavesNoPipeHiddenUnderAnother() {
        drawn.edit().drop(drawn.node("3"), drawn.at(100, 0));

        assertEquals(
                List.of("1-3,200", "2-3,150", "conduit,300", "3-2,200"),
                drawn.cells("water_pipes", "id", "diameter_mm"));
    }

    @Test
    void aBlockPastedBesideItselfSharesItsNodes() {
        Clipping clipping =
                Clipping.of(List.of(drawn.pipe("3-1")), drawn.plan()).orElseThrow();

        drawn.edit().paste(clipping, 0, 300);

        assertEquals(List.of("1", "2", "3", "PS", "4"), drawn.cells("water_nodes", "id"));
        assertEquals("4-3", drawn.cells("water_pipes", "id").get(4));
    }

    @Test
    void aNewNodeRequiresTheHeadOfItsZoneElseThatOfTheLastNode() {
        drawn.edit().draw(Literals.WATER_PIPE, drawn.at(800, 100), List.of(), drawn.at(1500, 100));

        assertEquals(
                List.of("26", "18"),
                drawn.cells("water_nodes", "required_head_m").subList(4, 6));
    }

    @Test
    void thereIsOneStationButManyFires() {
        drawn.edit().addMarker(Literals.STATION__NODE, drawn.node("1"));
        drawn.edit().addMarker(Literals.FIRE__NODE, drawn.node("1"));

        assertEquals(List.of("1"), drawn.cells("water_stations", "node"));
        assertEquals(List.of("3,I", "1,I"), drawn.cells("water_fires", "node", "zone"));
    }

    @Test
    void aMovedPipeTakesItsEndsAndBends() {
        drawn.edit().move(List.of(drawn.pipe("1-2")), 10, -20);

        assertEquals("10 -20; 310 -20; 310 80", Polyline.of(drawn.pipe("1-2")).toString());
        assertEquals("0 300; 10 -20", Polyline.of(drawn.pipe("3-1")).toString());
    }

    @Test
    void reversingSwapsTheSidesToo() {
        drawn.edit().reverse(List.of(drawn.pipe("1-2")));

        assertEquals(
                "2-1,2,,I",
                drawn.cells("water_pipes", "id", "from", "zone_left", "zone_right")
                        .get(0));
    }

    @Test
    void aPasteGetsNewIdsAndItsOwnDemands() {
        Clipping clipping =
                Clipping.of(List.of(drawn.pipe("1-2")), drawn.plan()).orElseThrow();

        drawn.edit().paste(clipping, 0, -1000);

        assertEquals(
                "4-5,300 -1000,I",
                drawn.cells("water_pipes", "id", "bends", "zone_left").get(4));
        assertEquals(List.of("2,5", "3,7", "5,5"), drawn.cells("water_demands", "node", "demand_lps"));
    }

    @Test
    void aPasteIntoAnotherProjectRefersToNothingOfTheFirst() {
        Clipping clipping =
                Clipping.of(List.of(drawn.pipe("1-2")), drawn.plan()).orElseThrow();
        Drawn other = new Drawn();

        other.edit().paste(clipping, 0, -1000);

        assertEquals(Map.of(), EcoreUtil.ExternalCrossReferencer.find(other.project));
    }

    @Test
    void renumberingPassesOverOtherIdsAndRenamesPipesAfterTheirEnds() {
        drawn.edit().renumber(List.of(drawn.node("3"), drawn.node("1")), "", 1, false);

        assertEquals(List.of("3", "2", "1", "PS"), drawn.cells("water_nodes", "id"));
        assertEquals(List.of("3-2", "2-1", "1-3", "conduit"), drawn.cells("water_pipes", "id"));
        assertEquals(List.of("3-2,30", "2-1,12"), drawn.cells("water_sizing", "id", "design_flow_lps"));
    }

    @Test
    void tracedLinesJoinTheNodesAndPipesThatAreThere() {
        drawn.edit()
                .trace(
                        Literals.WATER_PIPE,
                        List.of(
                                Polyline.valueOf("100 0.3; 100 -200"),
                                Polyline.valueOf("100.2 -200; -500 0.2"),
                                Polyline.valueOf("0 0; 0 300")),
                        0.5);

        assertEquals(
                Set.of("1-4", "4-2", "2-3", "3-1", "conduit", "4-5", "5-PS"),
                Set.copyOf(drawn.cells("water_pipes", "id")));
    }

    @Property(seed = "1", tries = 40)
    void anyEditsLeaveIdsUniqueAndReferencesWhole(@ForAll long seed) {
        Random random = new Random(seed);
        Drawn any = new Drawn();
        Supplier<Snap> click = () -> any.at(100 * random.nextInt(4), 100 * random.nextInt(4));
        for (int i = 0; i < 25; i++) {
            List<WaterNode> nodes = Projects.rows(any.project, WaterNode.class);
            WaterNode node = nodes.get(random.nextInt(nodes.size()));
            switch (random.nextInt(5)) {
                case 0 -> any.edit().drop(node, click.get());
                case 1 ->
                    any.edit().paste(Clipping.of(List.of(node), any.plan()).orElseThrow(), 50, 0);
                case 2 -> any.edit().renumber(List.of(node), "", 1, random.nextBoolean());
                default -> any.edit().draw(Literals.WATER_PIPE, click.get(), List.of(), click.get());
            }
        }

        for (String table : List.of("water_nodes", "water_pipes", "water_demands", "water_sizing")) {
            assertEquals(any.cells(table, "id").stream().distinct().toList(), any.cells(table, "id"));
        }
        assertTrue(any.cells("water_pipes", "id").containsAll(any.cells("water_sizing", "id")));
        assertTrue(
                Projects.rows(any.project, WaterPipe.class).stream().allMatch(pipe -> pipe.getFrom() != pipe.getTo()));
        assertEquals(Map.of(), EcoreUtil.ExternalCrossReferencer.find(any.project));
    }
}
