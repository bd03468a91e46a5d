package org.hydraft.ui.tests.plan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.hydraft.core.results.Severity;
import org.hydraft.core.schema.Projects;
import org.hydraft.core.text.Language;
import org.hydraft.core.text.Text;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.ui.network.plan.Viewport;
import org.hydraft.ui.network.results.Theme;
import org.hydraft.ui.sheets.preview.SheetCanvas;
import org.hydraft.ui.tests.support.Widgets;
import org.hydraft.ui.tests.support.WindowTest;
import org.hydraft.water.model.network.Demand;
import org.hydraft.water.model.network.WaterNode;
import org.hydraft.water.model.network.WaterPipe;
import org.hydraft.water.model.results.NodeResult;
import org.hydraft.water.model.results.PipeResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Drawing and editing with the pointer and the keys. */
class DrawingTest extends WindowTest {

    /** A square of 400 m from the origin: the first point is typed, and so is each length. */
    private PlanDriver ring() {
        PlanDriver plan = new PlanDriver(robot);
        plan.look(-200, -200, 900);
        plan.tool("Pipe");
        robot.key(SWT.F8);
        plan.point(300, 20);
        robot.type("0,0\n400\n");
        plan.point(420, 300);
        robot.type("400\n0,400\n");
        plan.click(0, 0);
        robot.key(SWT.F8);
        robot.key(SWT.ESC);
        return plan;
    }

    @Test
    void drawsARingCalculatesUndoesSavesAndReopensIt(@TempDir Path folder) {
        PlanDriver plan = ring();
        assertEquals(List.of("1-2", "2-3", "3-4", "4-1"), plan.ids(WaterPipe.class));
        assertEquals(new PlanPoint(400, 400), PlanPoint.of(plan.row(WaterNode.class, "3")));
        assertTrue(results().refusal().isPresent(), "No ground levels yet");
        assertEquals(Severity.ERROR, plan.part.scene().theme().flagged().get(plan.row(WaterNode.class, "1")));

        plan.tool("Demand");
        plan.click(400, 400);
        session.edit(Text.of("Values"), edits -> {
            Projects.rows(edits.project(), WaterNode.class).forEach(node -> node.setGroundM(100.0));
            Projects.rows(edits.project(), WaterPipe.class).forEach(pipe -> pipe.setDiameterMm(160.0));
            plan.row(WaterNode.class, "1").setFixedHeadM(140.0);
            plan.row(Demand.class, "1").setDemandLps(20);
        });
        assertTrue(plan.part.scene().theme().isStale());
        robot.key(SWT.F5);
        assertHalvesGoRoundEachSide(plan);

        plan.click(200, 0);
        robot.key(SWT.DEL);
        assertEquals(
                -20, results().resultsById(PipeResult.TABLE, "main").get("4-1").flowLps(), 1e-6);
        robot.key(SWT.CTRL | 'z');
        answers.path(folder.resolve("ring.hydraft"));
        robot.key(SWT.CTRL | 's');
        menu("File", "Close");
        answers.path(folder.resolve("ring.hydraft"));
        menu("File", "Open");
        assertHalvesGoRoundEachSide(new PlanDriver(robot));
    }

    private void assertHalvesGoRoundEachSide(PlanDriver plan) {
        results();
        Theme theme = plan.part.scene().theme();
        assertFalse(theme.isStale());
        assertEquals(List.of("10.0 l/s"), theme.labels(plan.row(WaterPipe.class, "4-1"), true, Language.EN));
        assertEquals(1, theme.direction(plan.row(WaterPipe.class, "1-2")));
        assertEquals(-1, theme.direction(plan.row(WaterPipe.class, "4-1")));
        assertEquals(Optional.of(plan.row(WaterNode.class, "3")), theme.decisive());
    }

    @Test
    void splitsMergesBendsAndPastesByDragging() {
        PlanDriver plan = ring();
        plan.tool("Pipe");
        plan.click(200, 400, 200, 200, 600, 200);
        robot.key(SWT.BS);
        robot.key(SWT.ESC);
        assertEquals(List.of("1-2", "2-3", "3-5", "4-1", "5-4", "5-6"), plan.ids(WaterPipe.class));

        plan.drag(205, 203, 200, 0);
        assertEquals(0, plan.row(WaterNode.class, "6").getYM());
        assertEquals(List.of("1-6", "2-3", "3-5", "4-1", "5-4", "5-6", "6-2"), plan.ids(WaterPipe.class));
        plan.drag(200, 0, 400, 0);
        assertEquals(List.of("1-2", "2-3", "3-5", "4-1", "5-4", "5-2"), plan.ids(WaterPipe.class));

        plan.click(0, 100);
        plan.drag(0, 200, -100, 200);
        assertEquals(
                -100,
                plan.row(WaterPipe.class, "4-1").getBends().points().get(0).xM(),
                plan.part.view().metres(1));

        plan.drag(500, 200, 380, 250);
        assertEquals(List.of(plan.row(WaterPipe.class, "2-3")), session.selectedRows(), "A crossing marquee");
        robot.key(SWT.CTRL | 'c');
        robot.key(SWT.CTRL | 'v');
        robot.type("600,0\n");
        assertEquals(
                new PlanPoint(600, 400),
                PlanPoint.of(plan.row(WaterPipe.class, "6-7").getTo()));
        robot.key(SWT.DEL);
        assertFalse(plan.ids(WaterPipe.class).contains("6-7"), "What was pasted is selected");
        robot.key(SWT.CTRL | 'z');
        plan.drag(550, -50, 650, 450);
        assertEquals(3, session.selection().size(), "A window takes the pipe and its ends");

        while (session.commands().canUndo()) {
            robot.key(SWT.CTRL | 'z');
        }
        assertEquals(List.of(), session.project().getTables());
    }

    @Test
    void zoomsAtThePointerPansFindsAndRenumbers() {
        open("examples/town");
        PlanDriver plan = new PlanDriver(robot);
        Viewport fitted = plan.part.view();
        robot.wheel(plan.canvas, 120, 90, 6);
        assertTrue(plan.part.view().pixelsPerM() > 3 * fitted.pixelsPerM());
        assertEquals(0, fitted.pointAt(120, 90).distanceM(plan.part.view().pointAt(120, 90)), 1e-6);
        robot.drag(plan.canvas, 2, new Point(120, 90), new Point(200, 150));
        assertEquals(0, fitted.pointAt(120, 90).distanceM(plan.part.view().pointAt(200, 150)), 1e-6);

        WaterNode node = plan.row(WaterNode.class, "12");
        plan.inDialog(() -> robot.key(SWT.CTRL | 'f'), dialog -> PlanDriver.setField(dialog, 0, "12"));
        assertEquals(List.of(node), session.selectedRows());
        assertTrue(plan.part.view().bounds(0).contains(node.getXM(), node.getYM()));

        plan.inDialog(() -> menu("Draw", "Renumber"), dialog -> PlanDriver.setField(dialog, 0, "101"));
        assertEquals("101", node.getId());
        assertTrue(
                plan.ids(WaterPipe.class).containsAll(List.of("102-101", "conduit")),
                plan.ids(WaterPipe.class).toString());
    }

    @Test
    void showsTheChosenCaseInTheChosenColoursAndAProfile() {
        open("examples/town");
        PlanDriver plan = new PlanDriver(robot);
        Widgets.pick(plan.dropDown("Colour"), "Free head");
        session.chooseCase("fire");
        Theme theme = plan.part.scene().theme();
        assertEquals(
                "water_node_results.free_head_m",
                theme.nodes().orElseThrow().measure().name());
        assertEquals(List.of("2×Ø 500 mm"), theme.labels(plan.row(WaterPipe.class, "conduit"), false, Language.EN));
        WaterNode start = plan.row(WaterNode.class, "PS");
        assertEquals(
                results().resultsById(NodeResult.TABLE, "fire").get("PS").freeHeadM(),
                theme.nodes().orElseThrow().measure().of(start));

        plan.tool("Profile");
        WaterNode end = plan.row(WaterNode.class, "5");
        plan.click(start.getXM(), start.getYM(), end.getXM(), end.getYM());
        SheetCanvas profile =
                Widgets.all(plan.canvas.getParent(), SheetCanvas.class).get(0);
        assertTrue(profile.drawing().texts().contains("PS"));
        assertTrue(plan.part.route().contains(plan.row(WaterPipe.class, "conduit")));
    }
}
