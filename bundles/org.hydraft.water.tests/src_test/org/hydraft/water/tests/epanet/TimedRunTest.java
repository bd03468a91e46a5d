package org.hydraft.water.tests.epanet;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.core.schema.Projects;
import org.hydraft.model.project.Project;
import org.hydraft.testing.TestProduct;
import org.hydraft.water.model.network.WaterPipe;
import org.hydraft.water.model.results.CaseResult;
import org.hydraft.water.model.results.NodeResult;
import org.hydraft.water.model.results.PipeDesign;
import org.hydraft.water.model.results.PipeResult;
import org.junit.jupiter.api.Test;

class TimedRunTest {
    @Test
    void aLongRunIsReadBackFromDiskByCaseAndByElement() {
        Calculation run = InpFiles.calculate(InpFiles.SMALL + "[PATTERNS]\n1 1 2 0.5\n[TIMES]\nDuration 35000");
        List<NodeResult> rows = run.results(NodeResult.TABLE);
        assertEquals(3 * 35_001, rows.size());
        assertEquals("35000:00", rows.get(rows.size() - 1).caseId());
        assertEquals(6, InpFiles.node(run, "34999:00", "B").demandLps(), 1e-9);
        assertEquals(rows.stream().filter(row -> row.id().equals("B")).toList(), run.history(NodeResult.TABLE, "B"));
    }

    @Test
    void aFullTankClosesItsInletAndAnEmptyOneItsOutlet() {
        Calculation run = InpFiles.calculate(InpFiles.SMALL + """
                [TANKS]
                LOW 20 1 0 2 3
                HIGH 80 1 0.5 2 3
                [PIPES]
                3 B LOW 100 100 120
                4 HIGH A 100 100 120
                [TIMES]
                Duration 3
                """);
        assertEquals(2, InpFiles.node(run, "3:00", "LOW").freeHeadM(), 1e-9);
        assertEquals(0.5, InpFiles.node(run, "3:00", "HIGH").freeHeadM(), 1e-9);
        assertEquals(-8, InpFiles.node(run, "3:00", "R").demandLps(), 1e-3);
    }

    @Test
    void aNodeThatIsCutOffHasNoHeadAndOneFinding() {
        Calculation run = InpFiles.calculate(
                InpFiles.SMALL + "[CONTROLS]\nLINK 2 CLOSED AT TIME 1\nLINK 2 OPEN AT TIME 3\n[TIMES]\nDuration 3");
        assertFalse(run.resultsById(NodeResult.TABLE, "2:00").containsKey("B"));
        assertEquals(
                InpFiles.node(run, "0:00", "B").headM(),
                InpFiles.node(run, "3:00", "B").headM(),
                2e-3);
        assertEquals(List.of("B"), InpFiles.flagged(run, "cut_off"));
    }

    @Test
    void aSustainingValveThatIsTheOnlyWayStaysOpen() {
        Calculation run = InpFiles.calculate(InpFiles.SMALL + "[JUNCTIONS]\nC 5 4\n[VALVES]\nV B C 100 PSV 55");
        assertEquals(
                InpFiles.node(run, "0:00", "B").headM(),
                InpFiles.node(run, "0:00", "C").headM(),
                1e-3);
        assertEquals(List.of("V"), InpFiles.flagged(run, "valve_forced_open"));
    }

    @Test
    void aPumpGivesItsPowerToTheWater() {
        Calculation run = InpFiles.calculate(InpFiles.SMALL + "[JUNCTIONS]\nC 5 10\n[PUMPS]\nP R C POWER 3");
        assertEquals(3 / (9.81 * 0.010), InpFiles.node(run, "0:00", "C").headM() - 60, 0.05);
    }

    @Test
    void aPipeAddedToAnImportedNetworkIsSized() {
        Project project = InpFiles.reference("devices-si");
        WaterPipe pipe = Projects.rows(project, WaterPipe.class).get(9);
        pipe.setDiameterMm(null);
        pipe.setMaterial("plastic");
        PipeDesign design =
                TestProduct.calculate(project).resultsById(PipeDesign.TABLE, "").get(pipe.getId());
        assertTrue(design.chosen() && design.diameterMm() >= 100, design.toString());
    }

    @Test
    void aDesignCaseTakesAClosedPipe() {
        Project town = TestProduct.read("examples/town");
        WaterPipe pipe = Projects.rows(town, WaterPipe.class).stream()
                .filter(each -> each.getId().equals("2-3"))
                .findFirst()
                .orElseThrow();
        pipe.setClosed(true);
        Calculation design = TestProduct.calculate(town);
        assertEquals(0, design.resultsById(PipeResult.TABLE, "peak").get("2-3").flowLps());
        assertEquals(0, design.results(CaseResult.TABLE).get(0).spareHeadM());
    }

    @Test
    void aPumpGivenByItsPowerShutsOnlyIfNothingIsDrawn() {
        String pump = "[PUMPS]\nP R C POWER 50\n[JUNCTIONS]\nC 5 ";
        assertEquals(
                List.of("P"), InpFiles.flagged(InpFiles.calculate(InpFiles.SMALL + pump + "0"), "pump_cannot_lift"));
        assertEquals(
                List.of("P"), InpFiles.flagged(InpFiles.calculate(InpFiles.SMALL + pump + "0.1"), "pump_beyond_curve"));
    }
}
