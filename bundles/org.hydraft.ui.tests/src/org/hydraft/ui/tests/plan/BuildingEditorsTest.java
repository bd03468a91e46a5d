package org.hydraft.ui.tests.plan;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.hydraft.building.model.Axonometry;
import org.hydraft.building.model.plumbing.PlumbingFlow;
import org.hydraft.building.model.plumbing.StackResult;
import org.hydraft.building.model.sprinklers.OpenHead;
import org.hydraft.building.model.sprinklers.SectionResult;
import org.hydraft.building.model.systems.BuildingPackage;
import org.hydraft.building.model.systems.PlumbingNode;
import org.hydraft.building.model.systems.Room;
import org.hydraft.building.model.systems.SprinklerNode;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.schema.Projects;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.ui.tests.support.Widgets;
import org.hydraft.ui.tests.support.WindowTest;
import org.junit.jupiter.api.Test;

class BuildingEditorsTest extends WindowTest {
    private static void build(PlanDriver plan, String command) {
        plan.inDialog(() -> Widgets.pick(plan.dropDown("Build"), command), dialog -> {});
    }

    @Test
    void fillsARoomWithHeadsSolvesItAndEditsItInAxonometry() {
        PlanDriver plan = new PlanDriver(robot, "org.hydraft.building.ui.sprinklers");
        plan.look(-6, -4, 22);
        plan.part.edit(
                org.hydraft.core.text.Text.EMPTY,
                edits -> edits.addArea(
                        BuildingPackage.Literals.ROOM__OUTLINE,
                        List.of(new PlanPoint(0, 0), new PlanPoint(12, 0), new PlanPoint(12, 8), new PlanPoint(0, 8))));
        session.selectRows(Projects.rows(session.project(), Room.class));
        build(plan, "Fill Rooms");
        plan.tool("Pipe");
        plan.click(0.5, 2, -4, 2);
        robot.key(SWT.ESC);
        robot.key(SWT.ESC);
        SprinklerNode inlet = plan.row(SprinklerNode.class, "11");
        session.selectRows(List.of(inlet));
        Widgets.pick(plan.canvas.getMenu(), "Make It the Inlet");

        SectionResult flat = results().results(SectionResult.TABLE).get(0);
        assertEquals(8, results().results(OpenHead.TABLE).size());
        assertEquals("10", flat.dictatingNode());
        assertEquals(6, plan.part.scene().route().size());

        Widgets.pick(plan.dropDown("Whole"), "Axonometry");
        plan.look(-8, -4, 22);
        plan.tool("Select");
        PlanPoint shown = Axonometry.of(inlet);
        plan.drag(shown.xM(), shown.yM(), shown.xM(), shown.yM() - 3);
        assertEquals(List.of(inlet), session.selectedRows());
        assertEquals(-0.3, inlet.getElevationM(), 0.2);
        assertEquals(
                flat.inletHeadM() + 3,
                results().results(SectionResult.TABLE).get(0).inletHeadM(),
                0.7);
    }

    @Test
    void entersANineStoreyBlockFromOneStorey() {
        PlanDriver plan = new PlanDriver(robot, "org.hydraft.building.ui.plumbing");
        build(plan, "Add Storeys");
        plan.look(-12, -6, 30);
        plan.tool("Node");
        plan.click(0, 0, 10, 0);
        session.selectRows(Projects.rows(session.project(), PlumbingNode.class));
        build(plan, "Fixtures");
        build(plan, "Risers");
        build(plan, "Repeat");
        Widgets.pick(plan.dropDown("Storey 1"), "Storey 0");
        plan.tool("Pipe");
        plan.click(10, 0, 0, 0, -6, 0);
        robot.key(SWT.ESC);
        robot.key(SWT.ESC);
        session.selectRows(plan.part.plan().elements());
        build(plan, "Lay Other Systems");
        plan.tool("Select");
        plan.click(-6, 0);
        Widgets.pick(plan.canvas.getMenu(), "Make It the Inlet");
        Widgets.pick(plan.canvas.getMenu(), "Make It the Heater");
        Widgets.pick(plan.dropDown("Build"), "Turn Pipes");
        build(plan, "Users");

        assertEquals(Optional.empty(), results().refusal().map(Refusal::getMessage));
        assertEquals(
                72,
                results().results(PlumbingFlow.TABLE).stream()
                        .mapToInt(flow -> Objects.requireNonNull(flow.fixtureCount()))
                        .max()
                        .orElseThrow());
        assertEquals(2, results().results(StackResult.TABLE).size());
    }
}
