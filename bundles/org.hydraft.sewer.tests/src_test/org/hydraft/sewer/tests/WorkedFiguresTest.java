package org.hydraft.sewer.tests;

import static org.hydraft.sewer.tests.Sewers.assertSays;
import static org.hydraft.sewer.tests.Sewers.cost;
import static org.hydraft.sewer.tests.Sewers.design;
import static org.hydraft.sewer.tests.Sewers.line;
import static org.hydraft.sewer.tests.Sewers.reach;
import static org.hydraft.sewer.tests.Sewers.row;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.core.text.Language;
import org.hydraft.core.text.Text;
import org.hydraft.sewer.model.norms.PeakFactor;
import org.hydraft.sewer.model.norms.SewerPrice;
import org.hydraft.sewer.model.results.MethodResult;
import org.hydraft.sewer.model.results.PlantResult;
import org.hydraft.sewer.model.results.ReachResult;
import org.hydraft.sewer.model.results.TownFlow;
import org.hydraft.testing.ReferenceCase;
import org.hydraft.testing.TestProduct;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class WorkedFiguresTest {
    static List<ReferenceCase> cases() throws IOException {
        return ReferenceCase.matching("sewer-*");
    }

    private static Calculation solved(String name) {
        return TestProduct.calculate(TestProduct.read("cases/" + name + "/input"));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void theReferenceCasesHold(ReferenceCase problem, @TempDir Path out) {
        assertEquals(List.of(), problem.wrongAnswers(out));
    }

    /** The reference rounds each fall up to a millimetre, and Hydraft to the nearest. */
    @ParameterizedTest
    @CsvSource({
        "sewer-flows-blocks,optimum,345945,0,0",
        "sewer-flows-blocks,hand,346847,0,0",
        "sewer-town,optimum,1082049,3,0",
        "sewer-town,hand,1143860,6,0",
        "sewer-flat-and-steep,optimum,1135831,4,1",
        "sewer-flat-and-steep,hand,1223719,5,1"
    })
    void costsWhatTheReferenceDoes(String name, String method, double cost, int drops, int lifts) {
        MethodResult result = row(solved(name), MethodResult.TABLE, method);

        assertEquals(cost, result.cost(), 0.0003 * cost);
        assertEquals(List.of(drops, lifts), List.of(result.drops(), result.liftStations()));
    }

    @Test
    void theSummarySaysWhatTheOptimumSaves() {
        assertSays(Text.join(" ", solved("sewer-town").summary()).in(Language.EN), "The optimum saves 618", "5.4 %");
    }

    @Test
    void residentsAndTheDairy() {
        Calculation town = solved("sewer-flows-blocks");
        TownFlow residents = row(town, TownFlow.TABLE, "residents");
        PlantResult dairy = row(town, PlantResult.TABLE, "dairy");

        assertArrayEquals(
                new double[] {3000, 34.72, 62.56},
                new double[] {residents.dailyFlowM3pd(), residents.meanFlowLps(), residents.peakFlowLps()},
                0.005);
        assertEquals(1.802, residents.peakFlowLps() / residents.meanFlowLps(), 0.0005);
        assertArrayEquals(
                new double[] {10.94, 1.17, 3.52, 15.63, 578.7},
                new double[] {
                    dairy.processLps(),
                    dairy.domesticLps(),
                    dairy.showerLps(),
                    dairy.peakFlowLps(),
                    dairy.dailyFlowM3pd()
                },
                0.005);
        assertEquals(
                19,
                town.steps().stream()
                        .filter(step -> step.symbol().equals("n"))
                        .findFirst()
                        .orElseThrow()
                        .value());
        assertEquals(3578.7, row(town, TownFlow.TABLE, "total").dailyFlowM3pd(), 0.005);
    }

    @ParameterizedTest
    @CsvSource({"0,2.5,0", "5,2.5,12.5", "21,1.893,39.76"})
    void peakFactor(String meanLps, double factor, double designLps) {
        ReachResult reach = reach(design(line("mean_flow_lps", "0", "0", meanLps)), "CD");

        assertEquals(factor, reach.peakFactor(), 0.0005);
        assertEquals(designLps, reach.designFlowLps(), 0.005);
    }

    @Test
    void thePeakFactorHoldsItsLastValue() {
        assertEquals(1.44, PeakFactor.curve(design(line())).applyAsDouble(9000));
    }

    @Test
    void aYardSewerSetsTheStartDepth() {
        Calculation calculation =
                design(line() + "[sewer_yards]\nid,manhole,length_m,slope,ground_m\nyard,A,60,0.008,100.3\n");

        assertEquals(1.73, reach(calculation, "AB").depthStartM(), 1e-9);
    }

    @Test
    void priceOfAReach() {
        SewerPrice.ByDepth price = SewerPrice.CATALOGUE.builtIn().get(0).ofSize(200);
        String level =
                "[sewer_manholes]\nid,x_m,y_m,ground_m\nA,0,0,100\nB,100,0,100\n[sewer_pipes]\nid,from,to\nAB,A,B\n";

        assertArrayEquals(new double[] {97.5, 114}, new double[] {price.at(1.5), price.at(2)}, 1e-9);
        assertEquals(10_575, cost(design(level)), 1e-6);
        assertEquals(
                100 * (50 + 10 * 1.75),
                cost(design(level + Sewers.PRICES + "200,50,,,10,,,\n2000,900,,,10,,,\n")),
                1e-6);
    }
}
