package org.hydraft.water.tests.town;

import static org.hydraft.water.tests.town.Towns.row;
import static org.hydraft.water.tests.town.Towns.value;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import de.siegmar.fastcsv.util.Nullable;
import java.util.List;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.core.results.Severity;
import org.hydraft.core.schema.Projects;
import org.hydraft.model.project.Project;
import org.hydraft.testing.TestProduct;
import org.hydraft.water.model.network.WaterPackage;
import org.hydraft.water.model.network.WaterSettings;
import org.hydraft.water.model.results.CaseResult;
import org.hydraft.water.model.results.NodeResult;
import org.hydraft.water.model.structures.ZoningResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A rising main with four draw-offs, whose figures were worked out independently of this code. */
class ZoningTest {
    private static Calculation main(@Nullable Double levelM) {
        Project project = TestProduct.read("cases/water-zoning-main/input");
        ((WaterSettings) Projects.settingsToEdit(project, WaterPackage.Literals.WATER_SETTINGS))
                .setZoningLevelM(levelM);
        return TestProduct.calculate(project);
    }

    @Test
    void oneZoneWastesAThirdOfItsEnergy() {
        ZoningResult single = row(main(null), ZoningResult.TABLE, "", "single");

        assertEquals(96.34, single.lowerHeadM(), 0.01);
        assertEquals(11_561, single.powerKw() / 0.00981, 1);
        assertEquals(0.646, single.energyUse(), 0.0005);
        assertEquals(79.0, single.maxFreeHeadM(), 0.05);
    }

    @Test
    void aBoosterAtTheSecondDrawOffSavesMost() {
        ZoningResult series = row(main(null), ZoningResult.TABLE, "", "series");

        assertEquals(118, value(series.splitLevelM()));
        assertEquals(30, value(series.upperFlowLps()), 1e-6);
        assertEquals(29.60, value(series.upperHeadM()), 0.01);
        assertEquals(66.73, series.lowerHeadM(), 0.01);
        assertEquals(23, series.savingPct(), 0.5);
        assertEquals((5120 + 2345) / (120 * 66.73 + 30 * 29.60), series.energyUse(), 0.001);
    }

    @Test
    void inParallelEachZoneHasItsOwnPumps() {
        ZoningResult parallel = row(main(null), ZoningResult.TABLE, "", "parallel");

        assertEquals(90, parallel.lowerFlowLps(), 1e-6);
        assertEquals(96.34, value(parallel.upperHeadM()), 0.01);
        assertEquals(0.00981 * (90 * 66.73 + 30 * 96.34), parallel.powerKw(), 0.01);
    }

    @Test
    void theEngineerMayNameTheLevel() {
        assertEquals(
                70, value(row(main(110.0), ZoningResult.TABLE, "", "series").upperFlowLps()), 1e-6);
    }

    @ParameterizedTest
    @ValueSource(doubles = {90, 200})
    void aLevelThatPartsNothingIsReported(double levelM) {
        Calculation calculation = main(levelM);

        assertEquals(List.of(), calculation.results(ZoningResult.TABLE));
        assertEquals(
                Severity.WARNING, Towns.finding(calculation, "water.zoning").severity());
    }

    @Test
    void aHillInARingNetworkGetsItsOwnZone() {
        Calculation town =
                Towns.calculate(Towns.ZONE + Towns.RINGS.replace("800,400,104", "800,400,150") + Towns.STATION);
        ZoningResult series = row(town, ZoningResult.TABLE, "", "series");

        assertEquals(row(town, NodeResult.TABLE, "main", "d").demandLps(), value(series.upperFlowLps()), 1e-6);
        assertEquals(row(town, NodeResult.TABLE, "main", "e").freeHeadM() - 18, value(series.upperHeadM()), 1e-6);
        assertEquals(
                value(Towns.only(town, CaseResult.TABLE).energyUse()),
                row(town, ZoningResult.TABLE, "", "single").energyUse(),
                1e-9);
        assertTrue(series.maxFreeHeadM() < 25);
    }

    @Test
    void aTownWithinTheLimitIsNotZoned() {
        assertEquals(List.of(), TestProduct.calculate(Towns.textbook()).results(ZoningResult.TABLE));
    }
}
