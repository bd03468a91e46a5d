package org.hydraft.water.design.cost;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hydraft.numerics.graph.Graph;
import org.hydraft.water.design.distribution.Downhill;
import org.hydraft.water.model.pipes.Material;
import org.hydraft.water.model.pipes.PipeCost;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tkachuk and Shadura, section 3.5 and appendices 9 and 10. */
class LineCostTest {
    private static final Economy STEADY = new Economy(1.02, 0.7, 0.16, 25, 0, 0, 0);
    private static final Economy GROWING = new Economy(1.02, 0.7, 0.16, 25, 0.05, 0.25, 0.3);
    private static final LineCost IRON = cost("cast_iron", "network", STEADY);

    private static LineCost cost(String material, String role, Economy economy) {
        return LineCost.of(
                Material.CATALOGUE.builtIn().stream()
                        .filter(each -> each.material().equals(material))
                        .findFirst()
                        .orElseThrow(),
                PipeCost.CATALOGUE.builtIn().stream()
                        .filter(each ->
                                each.series().equals(material) && each.role().equals(role))
                        .findFirst()
                        .orElseThrow(),
                economy);
    }

    @ParameterizedTest
    @CsvSource({
        "steel, conduit, 1.003",
        "steel, network, 0.978",
        "cast_iron, conduit, 0.921",
        "cast_iron, network, 0.918",
        "concrete, conduit, 0.982",
        "concrete, network, 0.955",
        "plastic, conduit, 0.784",
        "plastic, network, 0.814"
    })
    void economicFactorsAreThePrintedOnes(String material, String role, double printed) {
        assertEquals(printed, cost(material, role, STEADY).economicFactor(), 0.001);
    }

    @Test
    void discountsAndGrowth() {
        LineCost iron = cost("cast_iron", "network", GROWING);

        assertEquals(7.097, GROWING.annuity(), 0.0005);
        assertEquals(1.106, Math.pow(iron.energyAnnuity() / iron.annuity(), iron.root()), 0.0005);
        assertEquals(0.577, iron.moshninFactor(), 0.0005);
        assertEquals(0.1 * 86_400 * 365 * 2 * 7.097, STEADY.income(0.1, 2), 1000);
    }

    @Test
    void theEconomicDiameterAndTheCostsOfTheSizesAboutIt() {
        LineCost iron = cost("cast_iron", "network", GROWING);
        LineCost.Load main = new LineCost.Load(0.221 * 93.2 / 314.9, 0.221 / 3);

        assertEquals(0.312, iron.economicDiameterM(main), 0.0005);
        assertArrayEquals(
                new double[] {2291, 1877, 1957},
                DoubleStream.of(0.252, 0.3022, 0.3524)
                        .map(boreM -> iron.total(boreM, main))
                        .toArray(),
                0.5);
        assertEquals(
                0.4365,
                cost("concrete", "conduit", GROWING).economicDiameterM(new LineCost.Load(0.221 / 2, 0.221 / 2)),
                0.00005);
    }

    @ParameterizedTest
    @CsvSource({
        "0.1266, 0.1516, 13.3",
        "0.1516, 0.2018, 22.3",
        "0.2018, 0.252, 40.3",
        "0.252, 0.3022, 64.1",
        "0.3022, 0.3524, 94.2"
    })
    void twoSizesCostTheSameAtTheirLimitFlow(double smallerM, double largerM, double limitLps) {
        double flowM3ps = IRON.limitFlowM3ps(smallerM, largerM);
        LineCost.Load lone = new LineCost.Load(flowM3ps, flowM3ps);

        assertEquals(limitLps, 1000 * flowM3ps, 0.05);
        assertEquals(IRON.total(smallerM, lone), IRON.total(largerM, lone), 1e-6);
    }

    @Test
    void moshninSharesThePumpHeadAtAFork() {
        double[] flowsLps = {60, 40, -20};
        double[] lengthsM = {1000, 800, 500};
        Downhill fork = new Downhill(
                new Graph(4, new int[] {0, 1, 3}, new int[] {1, 2, 1}), flowsLps, new double[] {3, 2, 1, 1});

        double[] x = Moshnin.shares(
                fork,
                pipe -> Moshnin.FictitiousLoss.of(
                        IRON, new LineCost.Load(Math.abs(flowsLps[pipe]) / 1000, 0.06), lengthsM[pipe]));

        assertArrayEquals(new double[] {1, 0.731, 0.269}, x, 0.0005);
        assertArrayEquals(
                new double[] {0.267, 0.227, 0.159},
                IntStream.range(0, 3)
                        .mapToDouble(pipe -> IRON.economicDiameterM(
                                new LineCost.Load(Math.abs(flowsLps[pipe]) / 1000, 0.06 * x[pipe])))
                        .toArray(),
                0.0005);
    }

    @Test
    void aGravityMainSpendsItsHeadByTheClosedFormulaAndABranchWhatIsLeft() {
        Downhill tree = new Downhill(
                new Graph(4, new int[] {0, 1, 1}, new int[] {1, 2, 3}),
                new double[] {60, 40, 20},
                new double[] {3, 2, 1, 1});
        List<GravityMain.Reach> reaches = List.of(
                new GravityMain.Reach(IRON, 1000, 0.06, Double.NaN),
                new GravityMain.Reach(IRON, 800, 0.04, Double.NaN),
                new GravityMain.Reach(IRON, 500, 0.02, Double.NaN));

        double[] diametersM = new GravityMain(tree, reaches, new double[] {0, 0, 80, 70})
                .diametersM(new double[] {100, Double.NaN, Double.NaN, Double.NaN});

        double sum = 1000 * Math.pow(0.06, 1.5 * 1.81 / 6.4) + 800 * Math.pow(0.04, 1.5 * 1.81 / 6.4);
        double factor = Math.pow(0.00163 * sum / 20, 1 / 4.9);
        assertEquals(Math.pow(0.06, 1.81 / 6.4) * factor, diametersM[0], 1e-9);
        assertEquals(Math.pow(0.04, 1.81 / 6.4) * factor, diametersM[1], 1e-9);
        assertEquals(30, 1000 * IRON.gradient(diametersM[0], 0.06) + 500 * IRON.gradient(diametersM[2], 0.02), 1e-6);
    }
}
