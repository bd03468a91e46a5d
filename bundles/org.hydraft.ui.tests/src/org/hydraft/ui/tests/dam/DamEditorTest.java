package org.hydraft.ui.tests.dam;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.hydraft.core.schema.Projects;
import org.hydraft.core.text.Language;
import org.hydraft.dam.model.input.DamCase;
import org.hydraft.dam.model.input.ZoneVertex;
import org.hydraft.dam.model.results.SummaryResult;
import org.hydraft.dam.model.slope.Slip;
import org.hydraft.dam.ui.Grip;
import org.hydraft.dam.ui.SectionEditor;
import org.hydraft.dam.ui.SectionPart;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.ui.part.Parts;
import org.hydraft.ui.tests.support.Events;
import org.hydraft.ui.tests.support.Widgets;
import org.hydraft.ui.tests.support.WindowTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DamEditorTest extends WindowTest {
    private SectionPart part;
    private Control canvas;

    /** With the template's first figures: 12 m high on a bed at 100, with its downstream toe at x = 74. */
    private void buildFromTemplate() {
        showEditor();
        robot.click(Widgets.find(
                canvas.getParent(), Button.class, button -> button.getText().startsWith("Build")));
        assertTrue(results().refusal().isEmpty());
        Events.settle();
    }

    private void showEditor() {
        part = Parts.showEditor(SectionEditor.ID).getAdapter(SectionPart.class);
        canvas = part.getViewer().getControl();
        Events.settle();
    }

    private Point pixel(double xM, double yM) {
        var px = part.scene().toPx(new PlanPoint(xM, yM));
        return new Point((int) Math.round(px.x()), (int) Math.round(px.y()));
    }

    private PlanPoint grip(String key) {
        return part.grips().stream()
                .filter(grip -> grip.key().equals(key))
                .map(Grip::at)
                .findFirst()
                .orElseThrow();
    }

    private double shownFactor() {
        return Slip.governing(part.scene().slips()).map(Slip::factor).orElse(Double.NaN);
    }

    private void hold(PlanPoint from, double dxM, double dyM) {
        Point start = pixel(from.xM(), from.yM());
        Point end = pixel(from.xM() + dxM, from.yM() + dyM);
        robot.move(canvas, start.x, start.y);
        robot.press(1);
        robot.move(canvas, (start.x + end.x) / 2, (start.y + end.y) / 2);
        robot.move(canvas, end.x, end.y);
    }

    @Test
    void flatteningTheSlopeRaisesTheFactorAndUndoBringsItBack() {
        buildFromTemplate();
        double before = shownFactor();
        robot.drag(canvas, 1, pixel(44, 112), pixel(38, 112));
        assertTrue(results().refusal().isEmpty());
        assertTrue(shownFactor() > before + 0.05, before + " became " + shownFactor());
        session.commands().undo();
        results();
        assertEquals(before, shownFactor());
    }

    @Test
    void aLevelAndATrialCircleShowTheirFactorWhileTheyAreHeld() {
        buildFromTemplate();
        double before = shownFactor();
        DamCase loadCase = Projects.rows(session.project(), DamCase.class).get(0);
        hold(grip("upstream"), 0, -5);
        Events.await("the factor of the lower reservoir", () -> shownFactor() > before + 0.1);
        assertEquals(110.2, loadCase.getUpstreamLevelM(), "nothing is edited before the drop");
        robot.release(1);
        results();
        assertEquals(105.2, loadCase.getUpstreamLevelM(), 0.4);

        double critical = shownFactor();
        hold(grip("arc"), -2, -4);
        assertTrue(shownFactor() > critical + 0.05, critical + " became " + shownFactor());
        robot.release(1);
        assertTrue(part.scene().headline().in(Language.EN).contains("Trial"));
        assertFalse(session.isStale(), "a trial circle does not replace the search");
    }

    private void useTool(String label) {
        ToolItem tool = Stream.of(
                        Widgets.all(canvas.getParent(), ToolBar.class).get(0).getItems())
                .filter(item -> item.getText().contains(label))
                .findFirst()
                .orElseThrow();
        tool.setSelection(true);
        tool.notifyListeners(SWT.Selection, new Event());
        Events.settle();
    }

    @Test
    void aSectionComesFromADxfAndItsVolumeFromAnAxisDrawnOnTheTerrain(@TempDir Path folder) throws IOException {
        openTables(
                "[settings]\nkey,value\ndam.crest_width_m,8\ndam.axis_step_m,1\ndam.upstream_slope,3\ndam.downstream_slope,2\n"
                        + "[terrain_points]\nid,x_m,y_m,ground_m\n1,0,0,112\n2,60,0,100\n3,120,0,112\n4,0,50,112\n5,60,50,100\n6,120,50,112\n");
        showEditor();
        String groups =
                "0 SECTION 2 ENTITIES 0 LWPOLYLINE 8 loam 90 4 70 1 10 0 20 100 10 58 20 100 10 38 20 110 10 30 20 110 0 ENDSEC 0 EOF ";
        answers.path(Files.writeString(folder.resolve("dam.dxf"), groups.replace(' ', '\n')));
        useTool("DXF");
        useTool("Axis");
        for (double xM : new double[] {8, 112}) {
            robot.doubleClick(canvas, pixel(xM, 25).x, pixel(xM, 25).y);
        }
        assertEquals(12_333, SummaryResult.find(results(), "fill_m3").orElseThrow(), 60);
    }

    @Test
    void theMenuGivesAZoneAnotherSoil() {
        buildFromTemplate();
        Point place = canvas.toDisplay(pixel(30, 104));
        Event event = new Event();
        event.x = place.x;
        event.y = place.y;
        canvas.notifyListeners(SWT.MenuDetect, event);
        Widgets.pick(canvas.getMenu(), "Soil: foundation");
        assertEquals(
                List.of("foundation"),
                Projects.rows(session.project(), ZoneVertex.class).stream()
                        .filter(row -> row.getZone().equals("body"))
                        .map(row -> row.getSoil().getId())
                        .distinct()
                        .toList());
    }
}
