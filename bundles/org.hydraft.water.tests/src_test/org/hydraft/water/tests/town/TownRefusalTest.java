package org.hydraft.water.tests.town;

import static org.hydraft.water.tests.town.Towns.RINGS;
import static org.hydraft.water.tests.town.Towns.STATION;
import static org.hydraft.water.tests.town.Towns.ZONE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.testing.TestProduct;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Bad input is refused at its cell, with the remedy. */
class TownRefusalTest {
    private static final String STAGES = ZONE + "[water_pump_stages]\nid,hours,supply_pct\n";
    private static final String CASES = "[water_cases]\nid,kind\n";
    private static final String TOWN = ZONE + RINGS + STATION;

    private static String pattern(int hours, double sharePct) {
        return IntStream.range(0, hours)
                .mapToObj(hour -> "p" + hour + ",own," + hour + "," + sharePct + "\n")
                .collect(Collectors.joining("", ZONE + "[water_patterns]\nid,pattern,hour,share_pct\n", ""));
    }

    private static String zone(String column, String cell) {
        return "[water_zones]\nid,population,norm_lpd," + column + "\nz,20000,200," + cell + "\n";
    }

    static Stream<Arguments> demand() {
        String irrigation = ZONE + "[water_irrigation]\nid,zone,hours,area_ha,norm_lpd\n";
        String building = ZONE + "[water_fires]\nid,building,volume_m3,storeys\n";
        return Stream.of(
                Arguments.of(pattern(22, 4), "water_patterns p0 hour", "each of these: 22, 23"),
                Arguments.of(pattern(24, 4) + "again,own,7,4\n", "water_patterns again hour", "hour 7 twice"),
                Arguments.of(pattern(24, 0), "water_patterns p0 share_pct", "all zero"),
                Arguments.of(zone("pattern", "1.33"), "water_zones z pattern", "1.3, 1.35"),
                Arguments.of(STAGES + "night,22-6,3\nday,6-21,\n", "water_pump_stages day hours", "hours: 21. Extend"),
                Arguments.of(STAGES + "night,22-7,3\nday,6-22,\n", "water_pump_stages day hours", "hours: 6. Give"),
                Arguments.of(STAGES + "all,0-24,4\n", "water_pump_stages all supply_pct", "96.00 %"),
                Arguments.of(
                        STAGES + "day,6-22,7\nnight,22-6,\n", "water_pump_stages day supply_pct", "Lower a supply"),
                Arguments.of(ZONE.replace("5000", "500001"), "water_zones z population", "ends at 500000"),
                Arguments.of(ZONE.replace("5000", "0"), "water_zones z ", "draws no water"),
                Arguments.of(ZONE + "[water_enterprises]\nid\nz\n", "water_enterprises z id", "another id"),
                Arguments.of(irrigation + "i,z,5-9,1,50\n", "water_irrigation i norm_lpd", "Keep either"),
                Arguments.of(irrigation + "i,z,5-9,,\n", "water_irrigation i area_ha", "Enter either"),
                Arguments.of(irrigation + "i,z,5-9,1,\n", "water_irrigation i rate_lpm2", "litres per m²"),
                Arguments.of(zone("storeys", "") + "[water_fires]\nid\nf\n", "water_zones z storeys", "outdoor_lps"),
                Arguments.of(ZONE + "y,100,200,1\n[water_fires]\nid\nf\n", "water_fires f zone", "Enter its zone"),
                Arguments.of(building + "f,public,,3\n", "water_fires f volume_m3", "Enter it"),
                Arguments.of(building + "f,public,1000,40\n", "water_fires f building", "water_fire_buildings"));
    }

    static Stream<Arguments> network() {
        String peak = CASES + "c,peak\n";
        return Stream.of(
                Arguments.of(RINGS + STATION + peak, "water_cases c kind", "Add a zone"),
                Arguments.of(ZONE + RINGS + peak, "water_cases c kind", "Add the pumping station"),
                Arguments.of(TOWN + CASES + "c,fire\n", "water_cases c kind", "Add the fires"),
                Arguments.of(
                        TOWN + CASES + "c,transit\n[water_towers]\nid,node\nt,d\n", "water_cases c kind", "“peak”"),
                Arguments.of(TOWN + "[water_towers]\nid\nt\n", "water_towers t node", "Enter its node"),
                Arguments.of(
                        TOWN
                                + "[water_enterprises]\nid\nm\n[water_shifts]\nid,enterprise,hours,output,norm_m3\ns,m,8-16,1,1\n",
                        "water_enterprises m nodes",
                        "Enter the nodes"),
                Arguments.of(zone("spread", "area") + RINGS + STATION, "water_zones z spread", "area_ha"),
                Arguments.of(
                        zone("spread", "area") + RINGS + STATION
                                + "[water_catchments]\nid,node,zone,population\nk,a,z,5\n",
                        "water_catchments k area_ha",
                        "Enter a value"),
                Arguments.of(
                        zone("outline", "0 0; 800 400; 800 0; 0 300") + RINGS + STATION,
                        "water_zones z outline",
                        "crosses itself"),
                Arguments.of(
                        zone("outline", "0 900; 50 900; 0 950") + RINGS + STATION,
                        "water_zones z spread",
                        "Move the outline"),
                Arguments.of(
                        ZONE + "[water_reservoirs]\nid,ground_m,fire_depth_m\nr,50,9\n",
                        "water_reservoirs r fire_depth_m",
                        "3.64 m deep"));
    }

    @ParameterizedTest(name = "{1}: {2}")
    @MethodSource({"demand", "network"})
    void namesTheCellAndTheRemedy(String tables, String cell, String words) {
        Refusal refusal =
                TestProduct.attempt(TestProduct.project(tables)).refusal().orElseThrow();

        assertEquals(Refusal.Kind.BAD_INPUT, refusal.kind());
        assertEquals(
                List.of(cell),
                refusal.faults().stream()
                        .map(fault ->
                                fault.element().table() + " " + fault.element().id() + " " + fault.column())
                        .toList());
        assertTrue(refusal.getMessage().contains(words), refusal.getMessage());
    }

    @Test
    void refusesATankWithoutASize() {
        String sizes = "[water_tower_sizes]\ntank_m3,diameter_m,tank_height_m,shafts_m,confirmed\n500,0,8,,yes\n";
        Calculation town = TestProduct.attempt(TestProduct.project(ZONE + "[water_towers]\nid\nt\n" + sizes));

        assertTrue(town.refusal().orElseThrow().getMessage().contains("tank of 500 m³"));
    }

    @Test
    void namesEveryFaultAtOnce() {
        String tables = pattern(23, 4).replace("5000", "900000") + "[water_pump_stages]\nid,hours\nday,6-22\n";

        assertEquals(
                3,
                TestProduct.attempt(TestProduct.project(tables))
                        .refusal()
                        .orElseThrow()
                        .faults()
                        .size());
    }
}
