package org.hydraft.drain.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.core.results.Severity;
import org.hydraft.core.schema.Projects;
import org.hydraft.drain.model.field.SolvedField;
import org.hydraft.drain.model.network.Collector;
import org.hydraft.drain.model.network.DrainFactory;
import org.hydraft.drain.model.network.DrainSettings;
import org.hydraft.drain.model.network.WellLine;
import org.hydraft.drain.model.results.AreaResult;
import org.hydraft.drain.model.results.BorewellResult;
import org.hydraft.drain.model.results.CollectorResult;
import org.hydraft.drain.model.results.LineResult;
import org.hydraft.drain.model.results.ReliefResult;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.model.geometry.Polyline;
import org.hydraft.model.project.Project;
import org.hydraft.testing.TestProduct;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Design to a target. */
class TargetTest {
    private static Calculation design(String course, String spacing, String outline, double depthM) {
        return TestProduct.calculate(TestProduct.project(
                Merla.AQUIFER + "[drain_lines]\nid,course,spacing_m,ground_m\nL," + course + "," + spacing
                        + ",75\n[drain_areas]\nid,outline,depth_m,ground_m\nT," + outline + "," + depthM + ",75\n"));
    }

    @Test
    void theSourcesDesignOverdrawsTheWellsBesideEachChamberAndSafeLevelsAreOffered() {
        Project project = Merla.held();
        Calculation source = TestProduct.calculate(project);
        List<String> beside = List.of("W5", "W6", "W15", "W16", "W25", "W26", "W35", "W36");
        assertEquals(beside, Merla.flagged(source, "drain.over_capacity"));
        assertEquals(beside, Merla.flagged(source, "drain.over_drawdown"));
        for (double lowerM : new double[] {0, 0.02}) {
            Projects.rows(project, Collector.class)
                    .forEach(chamber -> chamber.setLevelM(Merla.row(source, ReliefResult.TABLE, chamber.getId())
                                    .safeLevelM()
                            - lowerM));
            assertEquals(
                    lowerM == 0,
                    TestProduct.calculate(project).results(BorewellResult.TABLE).stream()
                            .allMatch(BorewellResult::ok));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "'0 0; 1500 0', 2.2",
        "'0 0; 700 -40; 1500 30', 2.0",
        "'100 -60; 1400 -60; 1400 160; 100 160; 100 -60', 3.0"
    })
    void theOfferProtectsAllOfTheAreaAndAWiderSpacingDoesNot(String course, double depthM) {
        String outline = "200 0; 1300 0; 1300 100; 200 100";
        Calculation design = design(course, "", outline, depthM);
        assertTrue(Merla.row(design, LineResult.TABLE, "L").ok());
        assertTrue(design.results(BorewellResult.TABLE).stream().allMatch(BorewellResult::ok));
        SolvedField solved = design.result(SolvedField.KEY).orElseThrow();
        double leastM = IntStream.rangeClosed(200, 1300)
                .boxed()
                .flatMap(x -> IntStream.rangeClosed(0, 20).mapToObj(y -> new PlanPoint(x, 5 * y)))
                .mapToDouble(at -> 75 - solved.waterTableM(at))
                .min()
                .orElseThrow();
        assertTrue(leastM >= depthM - 1e-4 && leastM < depthM + 0.02, "Least depth " + leastM);
        assertEquals(leastM, Merla.row(design, AreaResult.TABLE, "T").leastDepthM(), 0.001);
        double spacingM = Double.parseDouble(design.choices().stream()
                .filter(choice -> choice.column().equals("spacing_m"))
                .findFirst()
                .orElseThrow()
                .text());
        Calculation wider = design(course, "" + (spacingM + 5), outline, depthM);
        assertEquals(List.of("L"), Merla.flagged(wider, "drain.target_missed"));
        assertEquals(List.of("T"), Merla.flagged(wider, "drain.area_wet"));
    }

    @Test
    void theExampleIsOfferedALayoutThatOverdrawsNoWell() {
        Project project = TestProduct.read("examples/merla");
        project.getTables().removeIf(table -> !table.getName().startsWith("drain_"));
        project.getSettings().removeIf(settings -> !(settings instanceof DrainSettings));
        Calculation source = TestProduct.calculate(project);
        assertEquals(8, Merla.flagged(source, "drain.over_capacity").size());
        assertEquals(List.of("shore"), Merla.flagged(source, "drain.offer"));
        project.getTables().removeIf(table -> List.of("drain_wells", "drain_pipes", "drain_collectors")
                .contains(table.getName()));
        Calculation offered = TestProduct.calculate(project);
        assertEquals(
                43,
                offered.results(BorewellResult.TABLE).stream()
                        .filter(BorewellResult::ok)
                        .count());
        assertEquals(
                List.of(),
                offered.findings().stream()
                        .filter(finding -> finding.severity() == Severity.ERROR)
                        .toList());
    }

    @Test
    void linesThatMeetShareTheWellThere() {
        Calculation design = TestProduct.calculate(TestProduct.project(
                Merla.AQUIFER + "[drain_lines]\nid,course,spacing_m\nA,0 0; 300 0,100\nB,300 0; 300 300; 0 0,100\n"));
        assertEquals(
                List.of(4, 7),
                design.results(LineResult.TABLE).stream().map(LineResult::wells).toList());
        assertEquals(List.of(), Merla.flagged(design, "drain.wells_overlap"));
    }

    @Test
    void landBeyondTheReachOfTheLineIsReported() {
        Calculation design = design("0 0; 600 0", "", "0 100; 600 100; 300 400", 2);
        assertEquals(List.of("L"), Merla.flagged(design, "drain.target_missed"));
        assertEquals(0.9, Merla.row(design, AreaResult.TABLE, "T").leastDepthM(), 1e-9);
    }

    @Test
    void aHollowOfTheTerrainDecides() {
        Calculation design = TestProduct.calculate(TestProduct.project(Merla.AQUIFER + """
                [terrain_points]
                id,x_m,y_m,ground_m
                1,-100,-100,90
                2,900,-100,90
                3,900,300,90
                4,-100,300,90
                5,413,61,75
                [drain_lines]
                id,course
                L,0 0; 800 0
                [drain_areas]
                id,outline
                T,100 10; 700 10; 700 90; 100 90
                """));
        AreaResult area = Merla.row(design, AreaResult.TABLE, "T");
        assertEquals(new PlanPoint(413, 61), new PlanPoint(area.xM(), area.yM()));
        assertTrue(area.ok());
    }

    @Test
    void aNewLineJoinsTheWellsThatStand() {
        Project project = Merla.line(10, "level_m,70");
        double aloneLps = Merla.row(TestProduct.calculate(project), CollectorResult.TABLE, "C0")
                .flowLps();
        WellLine line = Projects.add(project, DrainFactory.eINSTANCE.createWellLine());
        line.setId("L");
        line.setCourse(Polyline.valueOf("0 80; 200 80"));
        line.setSpacingM(100.0);
        line.setWellsPerBranch(1);
        Calculation both = TestProduct.calculate(project);
        assertEquals(
                List.of("C0", "L.C1", "L.C2"),
                both.results(CollectorResult.TABLE).stream()
                        .map(CollectorResult::id)
                        .toList());
        assertTrue(Merla.row(both, CollectorResult.TABLE, "C0").flowLps() < aloneLps - 1);
    }
}
