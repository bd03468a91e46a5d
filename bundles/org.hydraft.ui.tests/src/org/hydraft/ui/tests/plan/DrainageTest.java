package org.hydraft.ui.tests.plan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Objects;
import org.eclipse.swt.SWT;
import org.hydraft.core.results.Severity;
import org.hydraft.core.text.Language;
import org.hydraft.core.text.Text;
import org.hydraft.drain.model.network.Borewell;
import org.hydraft.drain.model.network.Collector;
import org.hydraft.drain.model.network.WellLine;
import org.hydraft.drain.model.results.AreaResult;
import org.hydraft.drain.model.results.BorewellResult;
import org.hydraft.drain.model.results.LineResult;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.ui.network.results.ResultMap;
import org.hydraft.ui.tests.support.Widgets;
import org.hydraft.ui.tests.support.WindowTest;
import org.junit.jupiter.api.Test;

/** The editor of the drainage. */
class DrainageTest extends WindowTest {
    private static final String EDITOR = "org.hydraft.drain.ui.plan";

    private BorewellResult well(String id) {
        return Objects.requireNonNull(
                results().resultsById(BorewellResult.TABLE, "").get(id));
    }

    private boolean noneIsOverdrawn() {
        return results().results(BorewellResult.TABLE).stream().allMatch(BorewellResult::ok);
    }

    private static List<List<PlanPoint>> contours(PlanDriver plan) {
        return plan.part.scene().theme().readings().resultMap().shapes().stream()
                .map(ResultMap.Shape::points)
                .filter(points -> points.size() > 1)
                .toList();
    }

    @Test
    void movingAWellChangesItsNeighboursAndTheContours() {
        open("cases/drain-merla/input");
        PlanDriver plan = new PlanDriver(robot, EDITOR);
        plan.look(-100, -350, 700);
        double secondLps = well("W2").flowLps();
        double fourthLps = well("W4").flowLps();
        double farLps = well("W30").flowLps();
        List<List<PlanPoint>> before = contours(plan);
        Borewell fourth = plan.row(Borewell.class, "W4");
        List<String> labels = plan.part.scene().theme().labels(fourth, true, Language.EN);
        assertEquals(Severity.ERROR, plan.part.scene().theme().flagged().get(plan.row(Borewell.class, "W5")));
        assertFalse(plan.part.scene().theme().flagged().containsKey(fourth));

        plan.drag(200, 0, 200, 150);
        assertEquals(150, plan.row(Borewell.class, "W3").getYM(), 10);
        assertTrue(Math.abs(well("W2").flowLps() - secondLps) > 0.2);
        assertTrue(well("W4").flowLps() > fourthLps + 0.2, "It has lost a rival");
        assertEquals(farLps, well("W30").flowLps(), 0.001);
        assertNotEquals(labels, plan.part.scene().theme().labels(fourth, true, Language.EN));
        assertNotEquals(before, contours(plan));

        robot.key(SWT.CTRL | 'z');
        assertEquals(fourthLps, well("W4").flowLps(), 1e-6);
        plan.click(450, 0);
        Widgets.pick(plan.canvas.getMenu(), "Hold All Chambers");
        assertTrue(noneIsOverdrawn());
    }

    @Test
    void aDrawnLineBecomesWellsThatProtectTheArea() {
        openTables("""
                [settings]
                key,value
                drain.static_level_m,74.1
                drain.aquifer_base_m,50.1
                drain.permeability_mpd,25
                drain.influence_radius_m,300
                [drain_areas]
                id,outline,ground_m
                T,100 50; 700 50; 700 100; 100 100,75
                """);
        PlanDriver plan = new PlanDriver(robot, EDITOR);
        plan.look(-100, -500, 1000);
        plan.tool("Line of wells");
        plan.point(0, -200);
        robot.type("0,0\n");
        plan.point(400, -200);
        robot.type("800\n");
        robot.key(SWT.CR);
        WellLine line = plan.row(WellLine.class, "1");
        assertEquals(2, line.getCourse().points().size());
        PlanPoint end = line.getCourse().points().get(1);
        plan.drag(end.xM(), end.yM(), 800, 0);
        assertEquals(0, line.getCourse().points().get(1).distanceM(new PlanPoint(800, 0)), 10);

        LineResult offer = results().results(LineResult.TABLE).get(0);
        Widgets.pick(plan.canvas.getMenu(), "Adopt the Offered Layout");
        assertEquals(offer.wells(), plan.ids(Borewell.class).size());
        assertTrue(noneIsOverdrawn());
        assertTrue(results().results(AreaResult.TABLE).get(0).ok());
        assertEquals(
                offer.flowLps(),
                results().results(BorewellResult.TABLE).stream()
                        .mapToDouble(BorewellResult::flowLps)
                        .sum(),
                1e-3);

        session.edit(Text.of("Spacing"), edits -> line.setSpacingM(400.0));
        results();
        Widgets.pick(plan.canvas.getMenu(), "Adopt the Offered Layout");
        assertEquals(1, plan.ids(Collector.class).size());
        assertTrue(plan.ids(Borewell.class).size() <= 4);
        robot.key(SWT.CTRL | 'z');
        assertEquals(offer.wells(), plan.ids(Borewell.class).size());
    }
}
