package org.hydraft.water.tests.network;

import static org.hydraft.water.tests.network.Networks.DEMANDS;
import static org.hydraft.water.tests.network.Networks.NODES;
import static org.hydraft.water.tests.network.Networks.assertMentions;
import static org.hydraft.water.tests.network.Networks.calculate;
import static org.hydraft.water.tests.network.Networks.flagged;
import static org.hydraft.water.tests.network.Networks.pipes;
import static org.hydraft.water.tests.network.Networks.refusal;
import static org.hydraft.water.tests.network.Networks.row;
import static org.hydraft.water.tests.network.Networks.settings;
import static org.hydraft.water.tests.network.Networks.sizeMm;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.core.results.Finding;
import org.hydraft.core.results.Severity;
import org.hydraft.core.schema.Projects;
import org.hydraft.core.text.Language;
import org.hydraft.model.project.Project;
import org.hydraft.testing.TestProduct;
import org.hydraft.water.model.balance.BalancingResult;
import org.hydraft.water.model.balance.FirstFlow;
import org.hydraft.water.model.network.WaterPipe;
import org.hydraft.water.model.results.PipeResult;
import org.hydraft.water.model.sizing.PressureResult;
import org.hydraft.water.model.sizing.SizeChoice;
import org.hydraft.water.model.sizing.SizingResult;
import org.hydraft.water.model.sizing.VariantResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AutomaticDesignTest {
    private static final String RINGS = NODES + pipes("") + DEMANDS;

    private static String fixedAt(double headM) {
        return "[water_cases]\nid,fixed_node,fixed_head_m\nmain,A," + headM + "\n";
    }

    private static List<String> reasons(Calculation town) {
        return town.results(SizeChoice.TABLE).stream().map(SizeChoice::reason).toList();
    }

    @Test
    void theTownWithNoDiametersGetsADesignWithNoErrorOrWarning() {
        Project project = TestProduct.read("cases/water-town-17-design/input");
        for (WaterPipe pipe : Projects.rows(project, WaterPipe.class)) {
            pipe.setDiameterMm(null);
            pipe.setInnerDiameterMm(null);
        }

        Calculation town = TestProduct.calculate(project);

        assertEquals(
                List.of(),
                town.findings().stream()
                        .filter(finding -> finding.severity() != Severity.NOTE)
                        .map(Finding::rule)
                        .toList());
        assertEquals(
                22,
                town.choices().stream()
                        .filter(choice -> choice.column().equals("diameter_mm"))
                        .count());
        // The textbook sends 90.2 l/s along each of the three mains from node 1.
        for (String main : List.of("1-2", "1-15", "1-16")) {
            assertEquals(90.2, row(town, FirstFlow.TABLE, "peak", main).flowLps(), 0.05);
            assertEquals(3, row(town, SizeChoice.TABLE, "", main).sectionLines());
        }
        assertTrue(town.resultsById(FirstFlow.TABLE, "peak").values().stream()
                .allMatch(pipe -> Math.abs(pipe.flowLps()) > 1));
    }

    @Test
    void aLackOfHeadEnlargesPipesButNotThoseWithADesignFlow() {
        String prescribed = "[water_sizing]\nid,design_flow_lps\nAB,25\n";
        Calculation ample = calculate(RINGS + prescribed + fixedAt(150));
        Calculation scarce = calculate(RINGS + prescribed + fixedAt(125.5));

        assertFalse(reasons(ample).contains("head"));
        assertTrue(reasons(scarce).contains("head"));
        assertEquals(List.of(), flagged(scarce, "low_head"));
        assertEquals(sizeMm(ample, "AB"), sizeMm(scarce, "AB"));
    }

    @Test
    void aHeadThatNoPipeCanGiveIsAnErrorAndEnlargesNothing() {
        Calculation town =
                calculate(NODES.replace("F,1000,400,104", "F,1000,400,140") + pipes("") + DEMANDS + fixedAt(150));

        assertEquals(List.of("F"), flagged(town, "low_head"));
        assertFalse(reasons(town).contains("head"));
    }

    @Test
    void aFireEnlargesThePipesThatItWouldMakeTooFast() {
        Calculation town = calculate(NODES + pipes("") + """
                [water_cases]
                id,required_head_m
                day,
                fire,10
                [water_demands]
                id,case,node,demand_lps
                1,,A,-5
                2,,F,5
                3,fire,D,60
                4,fire,A,-60
                """);

        assertEquals("velocity", row(town, SizeChoice.TABLE, "", "AD").reason());
        assertEquals(100, row(town, SizeChoice.TABLE, "", "AD").firstDiameterMm());
        assertEquals(List.of(), flagged(town, "high_velocity"));
    }

    /** 35 l/s is 2.17 m/s in 100 mm from two sides; from one it is 2.78 m/s in 125 mm and 1.94 in 150. */
    @Test
    void aDistributionLineIsSizedByItsFireFlow() {
        String lines =
                pipes("").replace("diameter_mm", "role").replace("BE,B,E,cast_iron,", "BE,B,E,cast_iron,distribution")
                        + "FG,F,G,cast_iron,distribution\n";

        Calculation town = calculate(NODES + "G,1100,400,100,20\n" + lines + DEMANDS + settings("line_fire_lps,35"));

        assertEquals(
                List.of(100.0, 150.0, 150.0),
                Stream.of("BE", "FG", "CF").map(pipe -> sizeMm(town, pipe)).toList());
    }

    @Test
    void aGravitySupplySpendsItsHead() {
        String gravity = settings("sizing_method,gravity");
        Calculation high = calculate(RINGS + fixedAt(150) + gravity);
        Calculation low = calculate(RINGS + fixedAt(126) + gravity);

        assertTrue(sizeMm(high, "AB") < sizeMm(low, "AB"));
        assertEquals(List.of(), flagged(high, "low_head"));
        assertEquals(List.of(), flagged(low, "low_head"));
        assertMentions(refusal(RINGS + gravity), "water.sizing_method", "fixed head");
    }

    @Test
    void aGravityMainBetweenTwoReservoirsCarriesItsDesignFlow() {
        Calculation main = calculate("""
                [water_nodes]
                id,x_m,y_m,ground_m,fixed_head_m
                upper,0,0,118,120
                lower,3000,0,98,100
                [water_pipes]
                id,from,to,material,law
                main,lower,upper,cast_iron,power
                [water_sizing]
                id,design_flow_lps
                main,80
                """ + settings("sizing_method,gravity"));

        assertEquals(
                1000 * Math.pow(0.00163 * Math.pow(0.08, 1.81) * 3000 / 20, 1 / 4.9),
                row(main, SizingResult.TABLE, "", "main").economicDiameterMm(),
                1e-6);
        assertEquals(300, sizeMm(main, "main"));
        assertTrue(row(main, PipeResult.TABLE, "main", "main").flowLps() < -80);
    }

    @Test
    void variantsAreComparedByDiscountedCostAndNpv() {
        Calculation town = calculate(RINGS + settings("water_price,2", "mean_supply_lps,30")
                + "[water_variants]\nid,material,size_steps,extra_cost\nwide,,2,\ngrant,plastic,,-2000000\n");

        List<VariantResult> variants = town.results(VariantResult.TABLE);
        assertEquals(
                List.of("grant"),
                variants.stream()
                        .filter(VariantResult::best)
                        .map(VariantResult::id)
                        .toList());
        assertEquals(
                town.results(SizingResult.TABLE).stream()
                        .mapToDouble(SizingResult::discountedCost)
                        .sum(),
                variants.get(0).discountedCost(),
                0.01);
        assertTrue(variants.get(1).capitalCost() > variants.get(0).capitalCost()
                && variants.get(1).energyCost() < variants.get(0).energyCost());
        variants.forEach(
                each -> assertEquals(0.03 * 86_400 * 365 * 2 * 7.097, each.npv() + each.discountedCost(), 500));
    }

    @ParameterizedTest
    @CsvSource({"150, PN10", "210, PN16", "260, ''"})
    void thePressureClassFollowsTheGreatestHead(double headM, String pressureClass) {
        Calculation town = calculate(NODES + pipes("200") + DEMANDS + fixedAt(headM));

        PressureResult pipe = row(town, PressureResult.TABLE, "", "AB");
        assertEquals(0.00981 * (headM - 100), pipe.pressureMpa(), 1e-9);
        assertEquals(pressureClass, pipe.pressureClass());
        assertEquals(pressureClass.isEmpty(), flagged(town, "pressure_class").contains("AB"));
    }

    @Test
    void theEngineersOwnFlowsStartTheHandMethodIfTheyBalance() {
        Calculation town = calculate(NODES + pipes("200") + DEMANDS + settings("balancing,sequential")
                + "[water_sizing]\nid,design_flow_lps\nAB,20\nBC,15\nAD,30\nBE,-5\nCF,5\nDE,20\nEF,5\n");

        assertEquals(-5, row(town, FirstFlow.TABLE, "main", "BE").flowLps());
        assertTrue(town.results(BalancingResult.TABLE).get(0).differenceLps() < 0.02);
    }

    @Test
    void aLeastDiameterBeyondTheSeriesIsRefused() {
        assertMentions(refusal(RINGS + settings("min_diameter_mm,1200")), "water.min_diameter_mm", "1000 mm");
    }

    /** The hill and the required head take 90 m of the 102 m that plastic bears. */
    @Test
    void frictionIsNotLeftToBurstAPipe() {
        Calculation town = calculate("""
                [water_nodes]
                id,x_m,y_m,ground_m,required_head_m
                A,0,0,100,
                B,4000,0,180,10
                [water_pipes]
                id,from,to,material
                AB,A,B,plastic
                [water_demands]
                id,node,demand_lps
                1,A,-10
                2,B,10
                """);

        assertEquals(List.of("head"), reasons(town));
        assertEquals(List.of(), flagged(town, "pressure_class"));
    }

    @Test
    void findingsNameMaterialsInTheReadersLanguage() {
        Calculation town = calculate(RINGS.replaceAll("cast_iron|steel|plastic", "asbestos_cement") + fixedAt(150));
        String said = town.findings().stream()
                .map(finding -> finding.message().in(Language.UK))
                .collect(Collectors.joining());

        assertTrue(said.contains("азбестоцемент"), said);
        assertFalse(said.contains("asbestos"), said);
    }
}
