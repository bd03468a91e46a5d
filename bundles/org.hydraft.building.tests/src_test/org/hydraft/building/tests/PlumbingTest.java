package org.hydraft.building.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import de.siegmar.fastcsv.util.Nullable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.hydraft.building.model.plumbing.AccessResult;
import org.hydraft.building.model.plumbing.BuildingResult;
import org.hydraft.building.model.plumbing.FireCheck;
import org.hydraft.building.model.plumbing.LoopResult;
import org.hydraft.building.model.plumbing.PathStep;
import org.hydraft.building.model.plumbing.PlantResult;
import org.hydraft.building.model.plumbing.PlumbingFlow;
import org.hydraft.building.model.plumbing.StackResult;
import org.hydraft.building.model.systems.Building;
import org.hydraft.building.model.systems.PlumbingNode;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.core.results.ResultTable;
import org.hydraft.core.schema.Projects;
import org.hydraft.core.text.Language;
import org.hydraft.model.project.Project;
import org.hydraft.testing.TestProduct;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlumbingTest {
    /** Four risers of one flat each, whose pipes lose the 6.679 kW of worked example III-1. */
    private static final String HOUSE = """
        [plumbing_nodes]
        id,x_m,y_m,elevation_m,fixtures,group
        in,-10,0,-2,,
        m,0,0,-2,,
        a,1,0,3,bath wc,
        b,0,1,3,bath wc,
        c,-1,0,3,bath wc,
        d,0,-1,9,bath wc,
        [plumbing_pipes]
        id,from,to,system,heat_loss_kw
        c0,in,m,cold,
        ca,m,a,cold,
        cb,m,b,cold,
        cc,m,c,cold,
        cd,m,d,cold,
        ha,m,a,hot,1.66975
        hb,m,b,hot,1.66975
        hc,m,c,hot,1.66975
        hd,m,d,hot,1.66975
        [settings]
        key,value
        plumbing.consumer,flats_bath
        plumbing.users,12
        plumbing.inlet,in
        plumbing.heater,m
        plumbing.circulation_drop_c,8.5
        """;

    private static Calculation calculate(String tables) {
        return TestProduct.calculate(TestProduct.project(tables));
    }

    private static PlumbingFlow pipe(Calculation calculation, String id) {
        return Objects.requireNonNull(
                calculation.resultsById(PlumbingFlow.TABLE, "").get(id));
    }

    private static double known(@Nullable Double value) {
        return Objects.requireNonNull(value);
    }

    @Test
    void equalRisersShareTheCirculationAndReturnsTakeItBack() {
        Calculation house = calculate(HOUSE.replace(
                "[settings]", "ra,a,m,circulation,\nrb,b,m,circulation,\nrd,d,m,circulation,\n[settings]"));
        assertEquals(0.0468, known(pipe(house, "ha").circulationLps()), 5e-5);
        assertEquals(0.0468, pipe(house, "rd").flowLps(), 5e-5);
        assertEquals(
                0,
                Objects.requireNonNull(house.resultsById(LoopResult.TABLE, "").get("d"))
                        .throttleM());
        assertEquals(
                List.of("hc"),
                house.findings().stream()
                        .filter(each -> each.rule().equals("plumbing.no_return"))
                        .map(each -> each.element().id())
                        .toList());
    }

    @Test
    void groupsMixByTheirFixtures() {
        BuildingResult mixed = calculate(HOUSE.replace("9,bath wc,", "9,basin*6,shop")
                        + "[plumbing_groups]\nid,consumer,users,hours_h\nshop,office,30,8\n")
                .results(BuildingResult.TABLE)
                .get(0);
        assertEquals((15.6 * 12 / (3600 * 0.3) + 4.0 * 30 / (3600 * 0.14)) / 12, mixed.totalProbability(), 1e-12);
        assertEquals(300.0 * 12 / 24_000 + 16.0 * 30 / 8000, mixed.meanHourM3ph(), 1e-12);
    }

    @Test
    void theWorstReelsRunOnTopOfTheDesignFlow() {
        Calculation house =
                calculate(HOUSE + "plumbing.fire_jets,2\n[plumbing_hose_reels]\nid,node\n1,a\n2,b\n3,d\n4,d\n");
        FireCheck fire = house.results(FireCheck.TABLE).get(0);
        assertEquals("3 4", fire.runningReels());
        assertEquals(pipe(house, "c0").flowLps() + 5, fire.inletFlowLps(), 1e-9);
        assertTrue(fire.meterBypass());
        double lossM = house.results(PathStep.TABLE).stream()
                .filter(step -> step.path().equals("fire"))
                .mapToDouble(PathStep::lossM)
                .sum();
        assertEquals(11 + lossM + 10, fire.requiredHeadM(), 1e-9);
        assertEquals(50, pipe(house, "ca").diameterMm());
    }

    @Test
    void aNamedBuildingTakesTheSettingsAndGivesTheSameResults() {
        Project project =
                TestProduct.project(HOUSE.replace("plumbing.users,12\nplumbing.inlet,in\nplumbing.heater,m\n", "")
                        + "[buildings]\nid,users,inlet,heater\nA,12,in,m\n");
        Projects.rows(project, PlumbingNode.class)
                .forEach(node ->
                        node.setBuilding(Projects.rows(project, Building.class).get(0)));
        Calculation named = TestProduct.calculate(project);
        assertEquals(calculate(HOUSE).results(PlumbingFlow.TABLE), named.results(PlumbingFlow.TABLE));
        assertEquals(
                List.of("A"),
                named.results(BuildingResult.TABLE).stream()
                        .map(BuildingResult::id)
                        .toList());
    }

    @Test
    void aTiedBuildingTakesItsHeadFromTheTown() {
        String town = """
        [water_nodes]
        id,x_m,y_m,ground_m,fixed_head_m
        T,0,0,100,130
        N,100,0,104,
        [water_pipes]
        id,from,to,diameter_mm,material
        T-N,T,N,200,plastic
        [water_demands]
        id,node,demand_lps
        1,N,0.01
        """;
        assertEquals(
                26,
                calculate(HOUSE + "plumbing.water_node,N\n" + town)
                        .results(PlantResult.TABLE)
                        .get(0)
                        .guaranteedHeadM(),
                0.01);
        assertEquals(
                130 - 103,
                calculate(HOUSE + "plumbing.water_node,N\nplumbing.zero_level_m,105\n" + town)
                        .results(PlantResult.TABLE)
                        .get(0)
                        .guaranteedHeadM(),
                0.01);
    }

    @Test
    void aTiedBuildingSendsItsFlowToTheManhole() {
        Calculation tied = calculate(
                HOUSE
                        + "plumbing.manhole,A\n[sewer_manholes]\nid,x_m,y_m,ground_m\nA,0,20,100\nB,40,20,99\n[sewer_pipes]\nid,from,to\nA-B,A,B\n");
        ResultTable<?> reaches = tied.resultTables().stream()
                .filter(table -> table.name().equals("sewer_pipe_results"))
                .findFirst()
                .orElseThrow();
        Number carriedLps = (Number) Objects.requireNonNull(reaches.column("design_flow_lps")
                .orElseThrow()
                .value(tied.results(reaches).get(0)));
        assertEquals(pipe(tied, "c0").flowLps() + 1.6, carriedLps.doubleValue(), 1e-6);
    }

    @Test
    void stacksGetVentsAndAccessEveryThirdStorey() {
        Calculation block = TestProduct.calculate(TestProduct.read("cases/plumbing-apartment-block/input"));
        assertEquals(
                List.of("F11", "F14", "F17", "F19"),
                block.results(AccessResult.TABLE).stream()
                        .map(AccessResult::id)
                        .filter(id -> id.startsWith("F1"))
                        .toList());
        assertEquals(
                Collections.nCopies(8, 27.3),
                block.results(StackResult.TABLE).stream()
                        .map(StackResult::ventTopM)
                        .toList());
    }

    @Test
    void theExampleBreaksNoNormAndHasASchemeOfEverySystem(@TempDir Path out) throws IOException {
        TestProduct.Run run = TestProduct.hydraft(
                "run", TestProduct.checkout().resolve("examples/apartments"), "--out", out, "--strict");
        assertEquals(0, run.status(), run.err());
        try (Stream<Path> files = Files.list(out.resolve("sheets"))) {
            assertEquals(
                    List.of("cold", "fire", "hot", "drain", "storm"),
                    files.map(file -> file.getFileName().toString())
                            .filter(name -> name.matches(".*scheme-.*svg"))
                            .sorted()
                            .map(name -> name.replaceAll(".*scheme-|\\.svg", ""))
                            .toList());
        }
        assertTrue(Files.exists(out.resolve("note.docx")) && Files.exists(out.resolve("specification.xlsx")));
    }

    @ParameterizedTest
    @CsvSource({
        "'ca,m,a', 'ca,a,m', already ends at",
        "'ha,m,a', 'ha,b,c', already ends at",
        "'c0,in,m,cold', 'c0,in,m,drain', no pipe of this system",
        "'ca,m,a,cold', 'ca,a,in,drain', no cold pipe reaches",
        "'9,bath', '9,bathtub', not a fixture",
        "'plumbing.heater,m', '', no heater",
        "'plumbing.users,12', '', number of users",
        "'users,12', 'users,12\nplumbing.water_node,X', has no head",
        "'users,12', 'users,12\nplumbing.manhole,X', has no manhole",
        "'users,12', 'users,12\nplumbing.carrier_in_c,50\nplumbing.carrier_out_c,30', must be above"
    })
    void badInputIsRefusedWithItsRemedy(String right, String wrong, String words) {
        String refusal = TestProduct.attempt(TestProduct.project(HOUSE.replace(right, wrong)))
                .refusal()
                .orElseThrow()
                .describe()
                .in(Language.EN);
        assertTrue(refusal.contains(words), refusal);
    }
}
