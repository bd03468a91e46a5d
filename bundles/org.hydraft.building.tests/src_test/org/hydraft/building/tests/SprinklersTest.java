package org.hydraft.building.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hydraft.building.model.sprinklers.ChainStep;
import org.hydraft.building.model.sprinklers.FlowInPipe;
import org.hydraft.building.model.sprinklers.HeadAtNode;
import org.hydraft.building.model.sprinklers.OpenHead;
import org.hydraft.building.model.sprinklers.SectionResult;
import org.hydraft.building.model.sprinklers.SectionSupply;
import org.hydraft.building.model.systems.SprinklerNode;
import org.hydraft.building.model.systems.SprinklerPipe;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.core.schema.Projects;
import org.hydraft.core.text.Language;
import org.hydraft.model.project.Project;
import org.hydraft.testing.TestProduct;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SprinklersTest {
    private static Calculation calculate(String tables) {
        return TestProduct.calculate(TestProduct.project(tables));
    }

    private static SectionResult section(Calculation calculation) {
        return calculation.results(SectionResult.TABLE).get(0);
    }

    @Property(seed = "8", tries = 60)
    void everyNodeBalancesEveryPipeKeepsItsLawAndNoHeadIsShort(@ForAll long seed) {
        Calculation calculation = calculate(Halls.random(seed, 0));
        Map<String, HeadAtNode> heads = calculation.resultsById(HeadAtNode.TABLE, "");
        Map<String, FlowInPipe> flows = calculation.resultsById(FlowInPipe.TABLE, "");
        ToDoubleFunction<SprinklerNode> levelM =
                node -> Objects.requireNonNull(heads.get(node.getId())).headM() + node.getElevationM();
        Map<String, Double> inflows =
                new HashMap<>(Map.of("0", section(calculation).inletFlowLps()));
        for (SprinklerPipe pipe : calculation.rows(SprinklerPipe.class)) {
            FlowInPipe flow = Objects.requireNonNull(flows.get(pipe.getId()));
            inflows.merge(pipe.getTo().getId(), flow.flowLps(), Double::sum);
            inflows.merge(pipe.getFrom().getId(), -flow.flowLps(), Double::sum);
            assertEquals(
                    Math.copySign(flow.lossM(), flow.flowLps()),
                    levelM.applyAsDouble(pipe.getFrom()) - levelM.applyAsDouble(pipe.getTo()),
                    1e-4);
        }
        heads.values().forEach(head -> assertEquals(head.flowLps(), inflows.getOrDefault(head.id(), 0.0), 1e-3));
        assertEquals(
                0,
                calculation.results(OpenHead.TABLE).stream()
                        .mapToDouble(OpenHead::marginM)
                        .min()
                        .orElseThrow());
    }

    @Property(seed = "9", tries = 25)
    void theOrderOfRowsChangesNothing(@ForAll long seed) {
        Calculation one = calculate(Halls.random(seed, 1));
        Calculation other = calculate(Halls.random(seed, 2));
        assertEquals(one.resultsById(HeadAtNode.TABLE, ""), other.resultsById(HeadAtNode.TABLE, ""));
        assertEquals(one.resultsById(FlowInPipe.TABLE, ""), other.resultsById(FlowInPipe.TABLE, ""));
        assertEquals(one.results(SectionSupply.TABLE), other.results(SectionSupply.TABLE));
    }

    /** Worked examples III-7 and III-8. The second is printed as 18.05 m, from rounded flows. */
    @Test
    void aChainOfThreeHeads() {
        Calculation chain = TestProduct.calculate(TestProduct.read("cases/sprinkler-chain/input"));
        HeadAtNode second =
                Objects.requireNonNull(chain.resultsById(HeadAtNode.TABLE, "").get("2"));
        assertEquals(10.82, second.headM(), 5e-3);
        assertEquals(1.020, second.flowLps(), 5e-4);
        assertEquals(3.077, section(chain).inletFlowLps(), 5e-4);
        assertEquals(18.03, section(chain).inletHeadM(), 5e-3);
        assertEquals(
                List.of("2-1", "3-2", "A-3"),
                chain.results(ChainStep.TABLE).stream().map(ChainStep::id).toList());
        assertEquals(9.6 * 30 * 0.06, chain.results(SectionSupply.TABLE).get(0).reserveM3(), 1e-9);
    }

    @Test
    void noRectangleOfHeadsIsWorseThanTheAreaThatIsFound() {
        String hall = Halls.grid(5, 7, "32", "65");
        Calculation searched = calculate(hall + "sprinkler.design_area_m2,144\n");
        assertEquals(12, searched.results(OpenHead.TABLE).size());
        for (int corner = 0; corner < 3 * 4; corner++) {
            int line = corner / 4;
            int first = 1 + corner % 4;
            Project project = TestProduct.project(hall);
            Projects.rows(project, SprinklerNode.class)
                    .forEach(node -> node.setOpen(node.getYM() >= 4 * line
                            && node.getYM() < 4 * (line + 3)
                            && node.getXM() >= 3 * first
                            && node.getXM() < 3 * (first + 4)));
            assertTrue(
                    section(TestProduct.calculate(project)).inletHeadM()
                            <= section(searched).inletHeadM() + 1e-3,
                    "Corner " + corner);
        }
    }

    @Test
    void chosenSizesKeepTheVelocityAndGrowToMeetAGivenHead() {
        String hall = Halls.grid(4, 6, "", "") + "sprinkler.design_area_m2,120\n";
        SectionResult free = section(calculate(hall));
        assertTrue(free.maxVelocityMps() <= 5 && free.inletHeadM() > 22, free.toString());
        assertTrue(section(calculate(hall + "sprinkler.inlet_head_m,22\n")).marginM() >= 0);
    }

    @Test
    void aHeadThatCannotLiftTheWaterIsAResultWithNoFlow() {
        SectionResult dry = section(calculate(Halls.grid(2, 2, "32", "50") + "sprinkler.inlet_head_m,4\n"));
        assertEquals(0, dry.inletFlowLps());
        assertEquals(4 - 6 - Math.pow(0.12 * 12 / 0.45, 2), dry.marginM(), 1e-6);
    }

    @Test
    void theWarehouseHasTwoSectionsAndASupplyThatFallsWithItsFlow() {
        Map<String, SectionSupply> sections =
                TestProduct.calculate(TestProduct.read("examples/warehouse")).resultsById(SectionSupply.TABLE, "");
        SectionSupply hall = Objects.requireNonNull(sections.get("system"));
        assertEquals(25 - 7 * Math.pow(hall.designFlowLps() / 40, 2), hall.supplyHeadM(), 1e-9);
        assertEquals(hall.requiredHeadM() - hall.supplyHeadM(), hall.pumpHeadM(), 1e-9);
        assertEquals(4, Objects.requireNonNull(sections.get("curtain")).openHeads());
    }

    @ParameterizedTest
    @CsvSource({
        "'feed,in,0_0,50', 'feed,in,0_0,51', no such size",
        "'feed,in,0_0,50', '', no pipe joins this head",
        "'sprinkler.inlet,in', '', has no inlet",
        "0.45, '', no open head",
        "0.45, 80, by 192"
    })
    void badInputIsRefusedWithItsRemedy(String right, String wrong, String words) {
        String refusal = TestProduct.attempt(
                        TestProduct.project(Halls.grid(2, 2, "32", "50").replace(right, wrong)))
                .refusal()
                .orElseThrow()
                .describe()
                .in(Language.EN);
        assertTrue(refusal.contains(words), refusal);
    }
}
