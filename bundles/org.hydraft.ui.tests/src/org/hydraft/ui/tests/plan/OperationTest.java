package org.hydraft.ui.tests.plan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Scale;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.ui.network.results.Theme;
import org.hydraft.ui.part.Parts;
import org.hydraft.ui.tests.support.Events;
import org.hydraft.ui.tests.support.Widgets;
import org.hydraft.ui.tests.support.WindowTest;
import org.hydraft.ui.views.plot.PlotCanvas;
import org.hydraft.ui.views.plot.PlotView;
import org.hydraft.water.model.network.Curve;
import org.hydraft.water.model.network.Pump;
import org.hydraft.water.model.network.TimePattern;
import org.hydraft.water.model.network.WaterNode;
import org.hydraft.water.model.results.NodeResult;
import org.hydraft.water.model.results.PipeResult;
import org.junit.jupiter.api.Test;

/** A network from an EPANET file in the window: its times, plots, equipment and sweeps. */
class OperationTest extends WindowTest {
    private PlanDriver devices() {
        open("cases/epanet-devices-si/devices-si.inp");
        results();
        return new PlanDriver(robot);
    }

    private PlotCanvas plotOf(String table, String id) {
        PlotView view = (PlotView) Parts.showView("org.hydraft.ui.views.plot");
        session.select(List.of(new ElementRef(table, id)));
        Events.settle();
        return view.canvas();
    }

    @Test
    void slidesThroughTheRunAndPlotsATank() {
        PlanDriver plan = devices();
        Scale slider = Widgets.all(shell(), Scale.class).get(0);
        assertTrue(slider.isVisible());
        slider.setSelection(6);
        slider.notifyListeners(SWT.Selection, new Event());
        assertEquals("6:00", session.caseId());
        assertEquals(1, plan.part.scene().theme().direction(plan.row(Pump.class, "THREE-POINT")));

        PlotCanvas plot = plotOf("water_tanks", "TOWER");
        List<PlanPoint> heads = plot.points().get(0);
        assertEquals(25, heads.size());
        assertEquals(
                results().resultsById(NodeResult.TABLE, "12:00").get("TOWER").headM(),
                heads.get(12).yM());
        Point at = plot.pixelOf(heads.get(12));
        robot.click(plot.control(), at.x, at.y);
        assertEquals("12:00", session.caseId());
        assertEquals(12, slider.getSelection());
    }

    @Test
    void dragsACurveAndAPatternAsStepsOfUndo() {
        PlanDriver plan = devices();
        double beforeLps =
                results().resultsById(PipeResult.TABLE, "0:00").get("ONE-POINT").flowLps();
        PlotCanvas plot = plotOf("water_curves", "C1");
        PlanPoint design = plot.points().get(0).get(0);
        robot.drag(
                plot.control(), 1, plot.pixelOf(design), plot.pixelOf(new PlanPoint(design.xM(), 1.1 * design.yM())));
        assertEquals(
                1.1 * design.yM(),
                plan.row(Curve.class, "C1").getPoints().points().get(0).yM(),
                2);
        assertTrue(
                results().resultsById(PipeResult.TABLE, "0:00").get("ONE-POINT").flowLps() > beforeLps);

        plotOf("water_time_patterns", "DAY");
        robot.drag(plot.control(), 1, plot.pixelOf(new PlanPoint(1, 0.6)), plot.pixelOf(new PlanPoint(1, 1.2)));
        assertEquals(1.2, plan.row(TimePattern.class, "DAY").getFactors().get(1), 0.05);
        session.commands().undo();
        assertEquals(0.6, plan.row(TimePattern.class, "DAY").getFactors().get(1));
    }

    @Test
    void drawsAPumpAndMapsBothSweeps() {
        PlanDriver plan = devices();
        plan.tool("Pump");
        WaterNode from = plan.row(WaterNode.class, "POND");
        WaterNode to = plan.row(WaterNode.class, "SUS4");
        plan.click(from.getXM(), from.getYM(), to.getXM(), to.getYM());
        robot.key(SWT.ESC);
        assertTrue(results().resultsById(PipeResult.TABLE, "0:00").containsKey("POND-SUS4"));
        session.commands().undo();

        plan.inDialog(
                () -> menu("Calculate", "Fire at Every Junction"), dialog -> PlanDriver.setField(dialog, 0, "12,5"));
        results();
        Theme fires = plan.part.scene().theme();
        assertEquals(
                "water_fire_sweep_results.free_head_m",
                fires.nodes().orElseThrow().measure().name());
        assertEquals(26, fires.nodes().orElseThrow().bands().size());

        menu("Calculate", "Outage of Every Pipe");
        results();
        assertEquals(23, plan.part.scene().theme().links().orElseThrow().bands().size());
    }
}
