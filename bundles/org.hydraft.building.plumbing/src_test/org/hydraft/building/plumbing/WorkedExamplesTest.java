package org.hydraft.building.plumbing;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hydraft.building.model.Scope;
import org.hydraft.building.model.Worksheet;
import org.hydraft.building.model.norms.AlphaByCount;
import org.hydraft.building.model.norms.AlphaByProduct;
import org.hydraft.building.model.norms.Fixture;
import org.hydraft.building.model.norms.HeaterSection;
import org.hydraft.building.model.norms.Meter;
import org.hydraft.building.model.norms.SupplySize;
import org.hydraft.building.model.norms.UserNorm;
import org.hydraft.building.model.systems.BuildingFactory;
import org.hydraft.building.model.systems.HeaterKind;
import org.hydraft.building.model.systems.PlumbingSettings;
import org.hydraft.building.model.systems.PlumbingValues;
import org.hydraft.building.model.systems.Roof;
import org.hydraft.building.model.systems.TankKind;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.fault.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The worked examples of the course on the sanitary engineering of buildings, by their numbers. Where its printed figure is
 * a slip, the right one is asserted and the slip is named. III-7 and III-8 are in the tests of sprinklers.
 */
class WorkedExamplesTest {
    private final Worksheet sheet = Symbols.sheet("", ElementRef.NONE, step -> {});
    private final PlumbingSettings values = BuildingFactory.eINSTANCE.createPlumbingSettings();
    private final Scope<PlumbingValues> building = new Scope<>("", values, values);
    private final Alpha alpha = new Alpha(
            AlphaByProduct.CATALOGUE.builtIn(),
            AlphaByCount.CATALOGUE.builtIn(),
            text -> building.fault("users", text));
    private final List<Meter> meters = Meter.CATALOGUE.builtIn();

    private static Fixture fixture(String id) {
        return Fixture.CATALOGUE.builtIn().stream()
                .filter(row -> row.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    private static Users.Group users(String norm, double count) {
        return new Users.Group(
                UserNorm.CATALOGUE.builtIn().stream()
                        .filter(row -> row.id().equals(norm))
                        .findFirst()
                        .orElseThrow(),
                count,
                24);
    }

    private static Users.Use use(double flowLps, double meanM3ph, double peakM3ph) {
        return new Users.Use(new Users.Flow(2, 0, 0, null, flowLps), meanM3ph, peakM3ph, 0);
    }

    @Test
    void i1ProbabilityOfColdWater() {
        Users users = new Users(
                List.of(users("flats_sitting_bath", 80)), Load.of(0, Map.of(fixture("basin"), 100)), alpha, sheet);
        assertEquals(0.00567, users.use(Water.COLD).flow().probability(), 5e-6);
    }

    @Test
    void i2FlowOfNinetySixFixtures() {
        assertEquals(0.798, alpha.of(96, 0.0072), 5e-4);
        assertEquals(0.798, Users.secondFlowLps(sheet, Water.COLD, 0.2, alpha.of(96, 0.0072)), 5e-4);
    }

    /** Printed: 0.0553 and 0.48 m, for a smaller flow and without the local losses. */
    @Test
    void i3LossInASteelPipe() {
        SupplySize size = SupplySize.CATALOGUE.builtIn().stream()
                .filter(row -> row.series().equals("steel") && row.diameterMm() == 32)
                .findFirst()
                .orElseThrow();
        SupplyPipe pipe = new SupplyPipe(size, 8.5, 0.3, 0);
        assertEquals(0.0616, pipe.gradient(0.798), 1e-4);
        assertEquals(0.680, pipe.lossM(0.798), 1e-3);
    }

    /** Printed: 1.84 m, by a wrong resistance. */
    @Test
    void i4MeterForTwoLitresASecond() {
        Meter meter = Plant.meter(meters, values, 0, 2).orElseThrow();
        assertEquals(40, meter.diameterMm());
        assertEquals(2.00, Plant.meterLossM(sheet, meter, 2), 5e-3);
    }

    @Test
    void i5LossesInThreeMeters() {
        assertArrayEquals(
                new double[] {8.125, 3.125, 0.894},
                meters.subList(3, 6).stream()
                        .mapToDouble(meter -> Plant.meterLossM(sheet, meter, 2.5))
                        .toArray(),
                5e-4);
        assertEquals(50, Plant.meter(meters, values, 0, 2.5).orElseThrow().diameterMm());
    }

    @Test
    void i6RequiredHeadOfSevenStoreys() {
        assertEquals(
                30.35,
                Plant.requiredHeadM(
                        sheet, Water.COLD, 7 * 3, 6.35, 0, fixture("bath").freeHeadM()),
                1e-9);
    }

    /** The pump ВК1/16, of 3.6 m³/h at 16 m, covers this duty. */
    @Test
    void i7Booster() {
        assertEquals(14.36, Plant.boosterHeadM(sheet, 36.36, 22), 1e-9);
        assertEquals(3.18, Plant.boosterFlowM3ph(sheet, values, use(0.884, 0, 0)), 5e-3);
    }

    /** The second is printed as 0.08 and 3.096 m³, with l/s taken for m³/h. */
    @ParameterizedTest(name = "{0}")
    @CsvSource({"I-8, 0.5, 2, 1.1, 30, 0.0625, 1.57", "I-9, 3.456, 3, 1.2, 40, 0.288, 3.35"})
    void openTank(
            String example,
            double pumpM3ph,
            double starts,
            double reserve,
            double fireLps,
            double regulatingM3,
            double volumeM3) {
        values.setTank(TankKind.OPEN);
        values.setPumpStarts(starts);
        values.setTankReserve(reserve);
        values.setTankFireFlowLps(fireLps);
        Plant.Tank tank = Plant.tank(sheet, building, pumpM3ph, use(0, 0, pumpM3ph), 0);
        assertEquals(regulatingM3, tank.regulatingM3(), 1e-9, example);
        assertEquals(volumeM3, tank.volumeM3(), 5e-3, example);
    }

    @Test
    void ii1FlowOfSewage() {
        assertEquals(
                3.465,
                Drains.flowLps(
                        sheet,
                        Users.secondFlowLps(sheet, Water.TOTAL, 0.3, 1.243),
                        fixture("wc").drainLps()),
                1e-3);
    }

    @Test
    void ii2SlowDrainDoesNotCleanItself() {
        GravityRun run = new GravityRun(100, 0.02, 0.3, 0.7);
        assertFalse(run.cleansItself(0.6));
        assertTrue(run.cleansItself(0.383));
        assertFalse(run.cleansItself(0.384));
    }

    /** Printed: 1.04 m/s. */
    @Test
    void ii3LeastVelocity() {
        assertEquals(0.986, GravityRun.cleaningVelocityMps(0.37, 0.6), 5e-4);
    }

    /** Printed: a roughness of 0.010, at which the pipe would run faster and emptier. */
    @Test
    void ii4SizeAndRoughness() {
        GravityRun run = GravityRun.of(1.5, 80, 0.02, 0.0125);
        assertEquals(0.4, run.filling(), 5e-3);
        assertEquals(0.8, run.velocityMps(), 0.01);
        assertEquals(1.04, GravityRun.of(1.5, 80, 0.02, 0.010).velocityMps(), 0.01);
    }

    /** The second is printed as 4.47 l/s, with 4^0.75 taken as 2.8384. */
    @ParameterizedTest(name = "{0}")
    @CsvSource({"II-5, 0.015, 1.575", "II-6, 0.2, 4.455"})
    void rainOnARoof(String example, double slope, double flowLps) {
        values.setRainQ20Lpsha(90.0);
        values.setRainExponent(0.75);
        assertEquals(flowLps, Roofs.flowLps(sheet, building, 175, slope), 5e-4, example);
    }

    @Test
    void ii7CriticalFlow() {
        Roof roof = BuildingFactory.eINSTANCE.createRoof();
        roof.setHeightM(27);
        roof.setOutletLengthM(5);
        roof.setLossCoefficient(7.8);
        assertEquals(27.09, Roofs.criticalFlowLps(sheet, roof, 0.000662, 0.002), 5e-3);
    }

    /** Its share among four risers is tested with the whole building. */
    @Test
    void iii1Circulation() {
        values.setCirculationDropC(8.5);
        assertEquals(0.187, Circulation.flowLps(sheet, values, 6.679), 5e-4);
    }

    /** Printed: 0.433 l/s. */
    @Test
    void iii2LoopedRiser() {
        assertEquals(0.632, alpha.of(27, 0.016), 1e-3);
        assertEquals(
                0.443, Supply.share(true, 0) * Users.secondFlowLps(sheet, Water.HOT, 0.2, alpha.of(27, 0.016)), 5e-4);
    }

    /** Printed: 678 kW, with 129.9 for 122.9. */
    @Test
    void iii3MeanHeat() {
        double meanM3ph = Users.meanHourM3ph(sheet, Water.HOT, users("flats_bath", 1890));
        assertEquals(9.45, meanM3ph, 1e-9);
        assertEquals(671.0, Heater.meanHeatKw(sheet, values, meanM3ph, 122.9), 0.05);
    }

    /** Printed: 1,575.3 kW, by the same slip. */
    @Test
    void iii4PeakHeat() {
        double peakM3ph = Users.hourFlowM3ph(sheet, Water.HOT, 200, 24.92);
        assertEquals(24.92, peakM3ph, 1e-9);
        assertEquals(1568.3, Heater.peakHeatKw(sheet, values, peakM3ph, 122.9), 0.05);
    }

    @Test
    void iii5HeaterSections() {
        double areaM2 = Heater.areaM2(sheet, values, 1575.3, 62.5);
        assertEquals(21.73, areaM2, 5e-3);
        assertEquals(
                4,
                Heater.sections(sheet, areaM2, HeaterSection.CATALOGUE.builtIn().get(9)));
    }

    @Test
    void iii6Storage() {
        assertEquals(2032, Heater.storageL(sheet, values, 468), 0.5);
    }

    @Test
    void alphaIsReadInBothDirectionsWhereFixturesRunOften() {
        assertEquals((0.62 + 0.65 + 0.78 + 0.83) / 4, alpha.of(5, 0.1425), 1e-9);
        assertEquals(0.2, alpha.of(2, 0.007));
        assertThrows(Refusal.class, () -> alpha.of(30_000, 0.07));
    }

    @Test
    void aPneumaticTankAndASteadyPumpHaveTheirOwnFormulas() {
        values.setTank(TankKind.PNEUMATIC);
        assertEquals(
                1.2 * 8 / (4 * 8) / 0.25,
                Plant.tank(sheet, building, 8, use(0, 3, 8), 0).volumeM3(),
                1e-9);
        assertThrows(Refusal.class, () -> Plant.tank(sheet, building, 5, use(0, 3, 8), 0));
        values.setTankPhi(0.1);
        assertEquals(
                1.1 * 0.1 * 24 * 3 / 0.25,
                Plant.tank(sheet, building, 5, use(0, 3, 8), 0).volumeM3(),
                1e-9);
        values.setShortageH(4.0);
        assertEquals(4 * 2, Plant.tank(sheet, building, 0, use(0, 3, 8), 2).regulatingM3(), 1e-9);
    }

    @Test
    void aStoreHoldsWhatEvenHeatingGivesWhileNothingIsUsed() {
        IntStream.range(0, 24).forEach(hour -> values.getHotUsePct().add(hour < 14 ? 0.0 : 10.0));
        assertEquals(
                14.0 / 24 * 10 * 1.16 * 50 * 3.6,
                Heater.storedHeatMj(sheet, building, 10).orElseThrow(),
                1e-6);
        values.setHeaterKind(HeaterKind.STORAGE);
        values.setCarrierInC(95.0);
        values.setCarrierOutC(70.0);
        assertEquals(82.5 - 32.5, Heater.differenceC(sheet, building).orElseThrow(), 1e-9);
    }
}
