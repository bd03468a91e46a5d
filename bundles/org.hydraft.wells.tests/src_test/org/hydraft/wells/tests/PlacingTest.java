package org.hydraft.wells.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import de.siegmar.fastcsv.util.Nullable;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.core.results.Finding;
import org.hydraft.core.text.Language;
import org.hydraft.testing.TestProduct;
import org.hydraft.wells.model.layout.Shutdown;
import org.hydraft.wells.model.results.CrossingResult;
import org.hydraft.wells.model.results.DrainResult;
import org.hydraft.wells.model.results.SectionResult;
import org.hydraft.wells.model.results.WellResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where the devices go. */
class PlacingTest {
    /** A source S, a pipe to A and a pipe on to B, which draws. */
    private static String line(int dnMm, String pipeCells, String more) {
        return """
                [water_nodes]
                id,x_m,y_m,ground_m,fixed_head_m
                S,0,0,100,150
                A,1000,0,98,
                B,1000,2000,103,
                [water_pipes]
                id,from,to,diameter_mm,material,role,lines
                SA,S,A,%d,%s
                AB,A,B,%d,%s
                [water_demands]
                id,node,demand_lps
                1,B,20
                """.formatted(dnMm, pipeCells, dnMm, pipeCells) + more;
    }

    private static final String STREET = "cast_iron,network,1";
    private static final String AUTO = "[settings]\nkey,value\nwells.auto,yes\n";

    private static Calculation calculate(String tables) {
        return TestProduct.calculate(TestProduct.project(tables));
    }

    private static List<WellResult> with(Calculation calculation, String device) {
        return calculation.results(WellResult.TABLE).stream()
                .filter(well -> well.devices().contains(device))
                .toList();
    }

    /** Five storeys reach 159 m and one storey 171 m, so the 2,000 m from the corner to the dead end take 13 and 12 gaps. */
    @ParameterizedTest
    @CsvSource({"5, 159, 13", "1, 171, 12"})
    void spacesHydrantsByTheirReach(int storeys, double reachM, int gaps) {
        Calculation calculation = calculate(line(200, STREET, AUTO + "wells.storeys," + storeys + "\n"));

        assertEquals(
                reachM,
                calculation.steps().stream()
                        .filter(step -> step.topic().equals("wells.reach"))
                        .findFirst()
                        .orElseThrow()
                        .value(),
                1e-9);
        assertEquals(
                gaps - 1,
                calculation.results(WellResult.TABLE).stream()
                        .filter(well -> well.hydrant() && "AB".equals(well.pipe()))
                        .count());
        assertEquals("ПГ-1", calculation.results(WellResult.TABLE).get(0).id());
        assertEquals(
                5,
                calculation.results(SectionResult.TABLE).stream()
                        .mapToInt(SectionResult::hydrants)
                        .max()
                        .orElseThrow());
        assertEquals(List.of(), with(calculation, "drain"));
    }

    /** The circle inside a right triangle of 1,000 by 2,000 m has a radius of 382 m. */
    @Test
    void findsGroundThatNoHydrantReaches() {
        Calculation ring = calculate(
                line(200, STREET, AUTO).replace("[water_demands]", "BS,B,S,200," + STREET + "\n[water_demands]"));

        assertEquals(
                382,
                Objects.requireNonNull(Wells.found(ring, "unreached").get(0).value()),
                1.5);
    }

    @Test
    void aTreeLosesAllThatLiesBeyondASection() {
        Calculation calculation = calculate(line(200, STREET, AUTO));
        SectionResult first = calculation.results(SectionResult.TABLE).get(0);
        long hydrants = calculation.results(WellResult.TABLE).stream()
                .filter(WellResult::hydrant)
                .count();

        assertEquals(
                List.of(2, (int) hydrants - first.hydrants()), List.of(first.cutOffNodes(), first.cutOffHydrants()));
        assertEquals(
                List.of("A", "B"),
                Shutdown.of(Wells.of(calculation).layout(), "SA").dry().stream()
                        .map(stop -> stop.place().node())
                        .filter(id -> !id.isEmpty())
                        .toList());
    }

    @Test
    void aMainHasNoHydrantsButDrainsAirValvesAndShortSections() {
        Calculation calculation = calculate(line(400, "steel,conduit,1", AUTO));

        assertTrue(calculation.results(WellResult.TABLE).stream().noneMatch(WellResult::hydrant));
        assertTrue(calculation.results(SectionResult.TABLE).stream().allMatch(section -> section.lengthM() <= 1500));
        assertTrue(with(calculation, "drain").stream().anyMatch(well -> "A".equals(well.node())));
        assertTrue(with(calculation, "air_valve").stream().anyMatch(well -> "B".equals(well.node())));
        assertFalse(with(calculation, "expansion_joint").isEmpty());
        assertEquals(
                calculation.results(SectionResult.TABLE).size(),
                calculation.results(DrainResult.TABLE).stream()
                        .filter(drain -> drain.emptyingH() <= 2)
                        .count());
    }

    @Test
    void findsAHumpOfTheTerrainBetweenTheNodes() {
        Calculation calculation = calculate(line(400, "steel,conduit,1", AUTO + """
                [terrain_points]
                id,x_m,y_m,ground_m
                1,-10,-50,100
                2,-10,50,100
                3,400,-50,106
                4,400,50,106
                5,1010,-50,98
                6,1010,50,98
                """));

        assertEquals(
                List.of(400.0),
                with(calculation, "air_valve").stream()
                        .filter(well -> "SA".equals(well.pipe()))
                        .map(WellResult::distanceM)
                        .toList());
    }

    @Test
    void standpipesShareTheWellsOfHydrantsAndReachSmallPipesToo() {
        Calculation shared = calculate(line(150, STREET, AUTO + "wells.standpipes,yes\n"));
        assertTrue(shared.results(WellResult.TABLE).stream()
                .allMatch(well -> well.hydrant() && well.devices().contains("standpipe")));

        Calculation small =
                calculate(line(80, STREET, AUTO + "wells.standpipes,yes\n").replace("1,B,20", "1,B,1"));
        assertEquals(
                11,
                with(small, "standpipe").stream()
                        .filter(well -> "AB".equals(well.pipe()))
                        .count());
        assertTrue(Wells.found(small, "hydrant_small_pipe")
                .get(0)
                .message()
                .in(Language.EN)
                .endsWith("SA, AB."));
    }

    @Test
    void keepsHydrantsOffLargePipesAndStillDeadEnds() {
        assertEquals(
                1,
                Wells.found(calculate(line(500, STREET, AUTO)), "companion_line")
                        .size());

        Calculation still = calculate(line(200, STREET, AUTO).replace("1,B,20", "1,A,20"));
        assertTrue(
                still.results(WellResult.TABLE).stream().noneMatch(well -> well.hydrant() && "AB".equals(well.pipe())));
    }

    /** Table 5.2 of Tkachuk and Shadura; a relief valve is a quarter of its main. */
    @ParameterizedTest
    @CsvSource({"400, 5, Клапан 100, 1", "400, 35, Гасник 200, 1", "800, 35, Гасник 200, 2", "1000, 35, Гасник 350, 1"})
    void protectsTheMainOfAStationFromSurge(int dnMm, int climbM, String mark, int count) {
        Calculation calculation = calculate(line(dnMm, "steel,conduit,1", AUTO + "[water_stations]\nid,node\n1,S\n")
                .replace("B,1000,2000,103", "B,1000,1000," + (100 + climbM)));

        assertEquals(count, Wells.marks(Wells.of(calculation).wells().get(0)).get(mark));
    }

    @Test
    void whatTheEngineerPlacedStays() {
        Calculation calculation = calculate(line(
                200,
                STREET,
                AUTO + "[wells]\nid,pipe,distance_m,locked\n2,AB,777,yes\n[well_devices]\nid,well,kind\n1,2,drain\n"));
        WellResult own = Objects.requireNonNull(
                calculation.resultsById(WellResult.TABLE, "").get("2"));

        assertEquals(
                List.of(777.0, false, "drain", 0),
                Arrays.asList(own.distanceM(), own.hydrant(), own.devices(), own.valves()));
        assertFalse(calculation.resultsById(WellResult.TABLE, "").containsKey("ПГ-2"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [wells];id,node,pipe;W,A,AB | either a node
            [wells];id,pipe,distance_m;W,AB,2001 | from 0 to 2000.00 m
            [wells];id,pipe,distance_m,line;W,AB,5,2 | has 1 line
            [wells];id,node;W,A;V,A | Well W already stands
            [wells];id,node,chamber;W,A,1.7 | 1.0, 1.5, 2.0
            [wells];id,node;W,B;[well_devices];id,well,kind,pipe;1,W,valve,SA | Choose one of AB
            [wells];id,node;W,B;[well_devices];id,well,kind,diameter_mm;1,W,drain,300 | DN200
            [well_crossings];id,pipe,obstacle,from_m,to_m;X,AB,river,50,80 | level of the river bed
            [well_crossings];id,pipe,obstacle,from_m,to_m;X,AB,road,50,80;Y,AB,road,70,90 | in its way
            """)
    void refusesWhatCannotStand(String tables, String remedy) {
        String said = TestProduct.attempt(TestProduct.project(line(200, STREET, tables.replace(';', '\n') + "\n")))
                .refusal()
                .orElseThrow()
                .describe()
                .in(Language.EN);

        assertTrue(said.contains(remedy), said);
    }

    /** DN200 steel is 219 mm across, so its casing needs a bore of 419 mm, which DN400 lacks. */
    @Test
    void casesARailwayEightMetresPastItsTracks() {
        Calculation calculation = calculate(line(
                200,
                "steel,network,1",
                AUTO + "[well_crossings]\nid,pipe,obstacle,from_m,to_m,level_m\nX,AB,railway,100,105,97\n"));
        CrossingResult crossing = calculation.results(CrossingResult.TABLE).get(0);
        Map<String, WellResult> wells = calculation.resultsById(WellResult.TABLE, "");

        assertEquals(List.of(92.0, 113.0, 500), Arrays.asList(crossing.startM(), crossing.endM(), crossing.casingMm()));
        assertEquals(1, crossing.coverM(), 0.01);
        assertEquals(0.002 * 27, crossing.secondLevelM() - crossing.firstLevelM(), 0.002);
        assertTrue(Objects.requireNonNull(wells.get(crossing.firstWell()))
                .devices()
                .contains("drain"));
        assertEquals(1, Objects.requireNonNull(wells.get(crossing.secondWell())).valves());
        assertEquals(
                List.of(),
                calculation.findings().stream()
                        .filter(found -> found.breaksNorm() && found.rule().startsWith("wells."))
                        .toList());
    }

    @Test
    void laysASiphonUnderTheBedWithGentleLegs() {
        String river =
                "[well_crossings]\nid,pipe,obstacle,from_m,to_m,level_m,fairway,flood_level_m\nX,AB,river,500,540,92,yes,99\n";
        Calculation calculation = calculate(line(200, "steel,conduit,2", AUTO + river));

        assertEquals(2, calculation.results(CrossingResult.TABLE).size());
        assertEquals(
                92 - 1 - 0.219, calculation.results(CrossingResult.TABLE).get(0).startLevelM(), 1e-9);
        assertEquals(List.of(), Wells.found(calculation, "siphon_steep"));
        assertEquals(4, Wells.found(calculation, "siphon_flood").size());
        assertEquals(
                8,
                Wells.of(calculation).wells().stream()
                        .flatMap(well -> well.bends().stream())
                        .filter(bend -> bend.part().mark().matches("Відвід 200 (15|20)° зв."))
                        .count());
        Calculation single = calculate(line(200, STREET, river));
        assertEquals(
                List.of(1, 1),
                Stream.of("siphon_lines", "crossing_not_steel")
                        .map(rule -> Wells.found(single, rule).size())
                        .toList());
    }

    /** The pipe is 222 mm across, with its underside 1.8 m down. */
    @ParameterizedTest
    @CsvSource({
        "gas_low, 100 1; 200 1, , utility_distance", "gas_low, 100 1.3; 200 1.3, , ''",
                "gas_low, 100 1.3; 200 1.3, 3, utility_distance",
        "pole_1_35_kv, 100 1.5, , utility_distance", "sewer, 100 -9; 100 9, 2.5, ''",
                "sewer, 100 -9; 100 9, 2.3, near_sewer",
        "sewer, 100 -9; 100 9, 1.2, under_sewer", "telecom_cable, 100 -9; 100 9, 1.7, utility_clash"
    })
    void checksOtherUtilities(String kind, String course, @Nullable String depthM, String rule) {
        Calculation calculation = calculate(line(
                200,
                STREET,
                "[well_utilities]\nid,kind,course,diameter_mm,depth_m\nU,%s,%s,200,%s\n"
                        .formatted(kind, course, depthM == null ? "" : depthM)));

        assertEquals(
                rule,
                calculation.findings().stream()
                        .map(Finding::rule)
                        .filter(name -> name.startsWith("wells."))
                        .map(name -> name.substring(6))
                        .collect(Collectors.joining()));
    }
}
