package org.hydraft.water.tests.network;

import static org.hydraft.water.tests.network.Networks.DEMANDS;
import static org.hydraft.water.tests.network.Networks.NODES;
import static org.hydraft.water.tests.network.Networks.assertMentions;
import static org.hydraft.water.tests.network.Networks.calculate;
import static org.hydraft.water.tests.network.Networks.findings;
import static org.hydraft.water.tests.network.Networks.flagged;
import static org.hydraft.water.tests.network.Networks.pipes;
import static org.hydraft.water.tests.network.Networks.refusal;
import static org.hydraft.water.tests.network.Networks.row;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.core.results.Finding;
import org.hydraft.core.results.Severity;
import org.hydraft.core.results.Step;
import org.hydraft.core.schema.Projects;
import org.hydraft.model.project.Project;
import org.hydraft.testing.TestProduct;
import org.hydraft.water.model.balance.RingPipe;
import org.hydraft.water.model.balance.RingResult;
import org.hydraft.water.model.network.WaterPipe;
import org.hydraft.water.model.results.CaseResult;
import org.hydraft.water.model.results.NodeResult;
import org.hydraft.water.model.results.PipeResult;
import org.junit.jupiter.api.Test;

class RingSolverTest {
    private static final String ISLAND = "G,2000,0,100,20\nH,2100,0,100,20\n";
    private static final String ISLAND_PIPE = "GH,G,H,cast_iron,150\n";

    @Test
    void aPartWithDemandAndNoSourceIsRefusedByName() {
        String text = refusal(NODES + ISLAND + pipes("200") + ISLAND_PIPE + DEMANDS + "7,H,5\n8,A,-5\n");

        assertMentions(text, "id H", "no source", "5.00 l/s");
        assertEquals(1, text.lines().count(), text);
    }

    @Test
    void demandsThatDoNotBalanceAreRefusedWithTheDifference() {
        assertMentions(refusal(NODES + pipes("200") + DEMANDS + "7,F,0.5\n"), "“main”", "id A", "0.500 l/s");
    }

    @Test
    void aFixedNodeNeedsItsHeadAndAPipeItsLength() {
        assertMentions(
                refusal(NODES + pipes("200") + DEMANDS + "[water_cases]\nid,fixed_node\npeak,A\n"),
                "id peak",
                "fixed_head_m");
        assertMentions(
                refusal(NODES + "G,0,0,100,\n" + pipes("200") + "AG,A,G,steel,200\n" + DEMANDS), "id AG", "length");
    }

    @Test
    void anIdlePartIsNamedAndGetsNoHeads() {
        Calculation town = calculate(NODES + ISLAND + pipes("200") + ISLAND_PIPE + DEMANDS);

        assertEquals(List.of("G"), flagged(town, "not_connected"));
        assertEquals(
                Set.of("A", "B", "C", "D", "E", "F"),
                town.resultsById(NodeResult.TABLE, "main").keySet());
        assertEquals("F", town.results(CaseResult.TABLE).get(0).dictatingNode());
    }

    @Test
    void aNetworkThatDrawsNothingSaysSoAndStandsStill() {
        Calculation town = calculate(NODES + pipes(""));

        assertEquals(1, findings(town, "no_flow").size());
        town.results(NodeResult.TABLE).forEach(node -> assertEquals(124, node.headM(), 1e-9));
    }

    @Test
    void withNoHeadRequiredOrFixedTenMetresAreAssumedAndThatIsSaid() {
        Calculation town = calculate(NODES.replace(",20\n", ",\n") + pipes("200") + DEMANDS);

        assertEquals(1, findings(town, "no_required_head").size());
        assertEquals(10, row(town, NodeResult.TABLE, "main", "F").freeHeadM(), 1e-9);
    }

    @Test
    void twoTracedRingsAZoneAndAStationAreEnough() {
        Calculation town = calculate(
                NODES.replace(",20\n", ",\n") + pipes("")
                        + "[water_zones]\nid,population,norm_lpd,storeys\nI,8000,200,3\n[water_stations]\nid,node\nstation,A\n");

        assertTrue(town.findings().stream().noneMatch(finding -> finding.severity() == Severity.ERROR));
        assertEquals(18, row(town, NodeResult.TABLE, "main", "F").freeHeadM(), 1e-9);
    }

    @Test
    void aFixedHeadServesAsTheSourceOfAZone() {
        String nodes = NODES.replace("required_head_m", "fixed_head_m")
                .replace(",20\n", ",\n")
                .replace("A,0,0,100,", "A,0,0,100,135");

        Calculation town =
                calculate(nodes + pipes("") + "[water_zones]\nid,population,norm_lpd,storeys\nI,9000,200,5\n");

        assertTrue(row(town, NodeResult.TABLE, "main", "F").demandLps() > 0);
        assertTrue(row(town, NodeResult.TABLE, "main", "F").freeHeadM() >= 26);
    }

    @Test
    void aFixedHeadSuppliesWhatIsDrawnAndItsLackOrExcessIsFound() {
        Calculation town = calculate(NODES + pipes("200") + DEMANDS.replace("1,A,-50\n", "")
                + "[water_cases]\nid,fixed_node,fixed_head_m\nlow,A,126\nhigh,A,165\n");

        assertEquals(-50, row(town, NodeResult.TABLE, "low", "A").demandLps(), 0.001);
        Finding low = findings(town, "low_head").stream()
                .filter(finding -> finding.element().id().equals("F"))
                .findFirst()
                .orElseThrow();
        assertEquals(List.of(Severity.ERROR, "low", 20.0), Arrays.asList(low.severity(), low.caseId(), low.limit()));
        assertEquals(Double.valueOf(row(town, NodeResult.TABLE, "low", "F").freeHeadM()), low.value());
        assertEquals(List.of("B", "D"), flagged(town, "high_head"));
    }

    @Test
    void findsFastThinAndDeadEndPipes() {
        Calculation town = calculate(NODES + "G,1150,0,100,\nH,1300,0,100,\nJ,0,500,100,\n" + pipes("200")
                + "CG,C,G,cast_iron,80\nHG,H,G,cast_iron,150\nDJ,D,J,cast_iron,110\n" + DEMANDS + "7,H,15\n8,A,-15\n");

        assertEquals(List.of("CG"), flagged(town, "high_velocity"));
        assertEquals(List.of("CG"), flagged(town, "small_diameter"));
        assertEquals(List.of("DJ"), flagged(town, "size_not_standard"));
        assertEquals(
                List.of("WARNING CG 300.0", "NOTE DJ 100.0"),
                findings(town, "dead_end").stream()
                        .map(finding ->
                                finding.severity() + " " + finding.element().id() + " " + finding.value())
                        .toList());
    }

    @Test
    void anInnerDiameterLeftOverFromAnotherSizeIsPointedOut() {
        Project project = TestProduct.read("cases/water-town-17-rings/input");
        Projects.rows(project, WaterPipe.class).get(0).setDiameterMm(250.0);

        assertEquals(List.of("1-16"), flagged(TestProduct.calculate(project), "bore_mismatch"));
    }

    @Test
    void ringsAreTheBlocksOfThePlanClockwise() {
        Calculation town = calculate(NODES + pipes("200") + DEMANDS);

        assertEquals(
                Set.of("1 AD 1", "1 DE 1", "1 BE -1", "1 AB -1", "2 BE 1", "2 EF 1", "2 CF -1", "2 BC -1"),
                town.results(RingPipe.TABLE).stream()
                        .map(each -> each.id() + " " + each.pipe() + " " + each.direction())
                        .collect(Collectors.toSet()));
        assertEquals(
                new RingResult("2", "main", 0, 1800, 750, 200),
                town.results(RingResult.TABLE).get(1));
    }

    @Test
    void theNotesFormulasGiveTheLossesOfTheResults() {
        Calculation town = TestProduct.calculate(TestProduct.read("cases/water-town-17-design/input"));
        Calculation iron = TestProduct.calculate(TestProduct.read("cases/water-town-9-demand/input"));

        for (Calculation each : List.of(town, iron)) {
            List<Step> losses = each.steps().stream()
                    .filter(step -> step.topic().equals("water.headloss")
                            && step.symbol().equals("h"))
                    .toList();
            assertFalse(losses.isEmpty());
            losses.forEach(step -> assertEquals(
                    Math.abs(row(
                                    each,
                                    PipeResult.TABLE,
                                    step.caseId(),
                                    step.element().id())
                            .headlossM()),
                    step.value(),
                    1e-5));
        }
    }
}
