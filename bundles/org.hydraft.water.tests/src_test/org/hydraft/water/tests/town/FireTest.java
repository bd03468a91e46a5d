package org.hydraft.water.tests.town;

import static org.hydraft.water.tests.town.Towns.ZONE;
import static org.hydraft.water.tests.town.Towns.calculate;
import static org.hydraft.water.tests.town.Towns.finding;
import static org.hydraft.water.tests.town.Towns.only;
import static org.hydraft.water.tests.town.Towns.value;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.hydraft.core.pipeline.Calculation;
import org.hydraft.testing.TestProduct;
import org.hydraft.water.model.demand.FireResult;
import org.hydraft.water.model.demand.TownResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The flows are those of Tkachuk and Shadura, appendix 6. */
class FireTest {
    private static final String FIRE = "[water_fires]\nid,zone\nfire,z\n";

    @Test
    void theTextbooksTownHasTwoFires() {
        TownResult town = only(TestProduct.calculate(Towns.textbook()), TownResult.TABLE);

        assertEquals(2, town.fires());
        assertEquals(70, town.fireLps());
    }

    @ParameterizedTest(name = "{0} residents, {1} storeys")
    @CsvSource({
        "56000, 5, 2, 35",
        "10000, 2, 1, 10",
        "10001, 3, 2, 15",
        "1000, 1, 1, 5",
        "150000, 2, 3, 40",
        "500000, 9, 3, 80"
    })
    void theFirstRowWhoseLimitIsNotExceededHolds(int population, int storeys, int fires, double flowLps) {
        Calculation town = calculate(
                "[water_zones]\nid,population,norm_lpd,storeys\nz," + population + ",200," + storeys + "\n" + FIRE);

        assertEquals(fires, only(town, TownResult.TABLE).fires());
        assertEquals(flowLps, only(town, FireResult.TABLE).flowLps());
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(
            delimiter = '|',
            value = {
                "residential,20000,9,,|15|0",
                "residential,30000,14,,|25|5",
                "public,30000,5,,|25|5",
                "industrial,30000,,II,В|20|10",
                "industrial_wide,150000,,I,Д|20|0"
            })
    void aBuildingHasItsOwnTables(String building, double outdoorLps, double indoorLps) {
        FireResult fire = only(
                calculate(ZONE + "[water_fires]\nid,building,volume_m3,storeys,fire_resistance,hazard_category\nfire,"
                        + building),
                FireResult.TABLE);

        assertEquals(new FireResult("fire", outdoorLps, indoorLps, outdoorLps + indoorLps), fire);
    }

    @Test
    void lessThanTheNormIsReported() {
        Calculation town = calculate(ZONE.replace("5000", "30000") + "[water_fires]\nid,zone,outdoor_lps\nfire,z,10\n");

        assertEquals(2, value(finding(town, "water.too_few_fires").limit()));
        assertEquals(25, value(finding(town, "water.fire_flow_low").limit()));
    }

    @Test
    void aProjectMaySupplyItsOwnTable() {
        String own = "[water_fire_settlement]\npopulation_up_to,fires,low_rise_lps,high_rise_lps\n600000,3,,85\n";

        assertEquals(
                85,
                only(calculate(ZONE.replace("5000", "600000") + FIRE + own), FireResult.TABLE)
                        .flowLps());
    }
}
