package org.hydraft.ui.tests.wells;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.gef.GraphicalEditPart;
import org.eclipse.gef.palette.PaletteContainer;
import org.eclipse.gef.palette.ToolEntry;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.core.text.Text;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.ui.network.canvas.PlanPart;
import org.hydraft.ui.part.Parts;
import org.hydraft.ui.session.Words;
import org.hydraft.ui.tests.support.Events;
import org.hydraft.ui.tests.support.Widgets;
import org.hydraft.ui.tests.support.WindowTest;
import org.hydraft.water.model.network.WaterPipe;
import org.hydraft.wells.model.results.PartResult;
import org.hydraft.wells.model.results.TotalResult;
import org.hydraft.wells.model.results.WellResult;
import org.hydraft.wells.ui.Target;
import org.hydraft.wells.ui.WellEditor;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Places wells on a small network, and edits one. */
class WellEditorTest extends WindowTest {
    private PlanPart plan;
    private WellEditor editor;

    @BeforeEach
    void placeWells() {
        openTables("""
                [water_nodes]
                id,x_m,y_m,ground_m,fixed_head_m
                S,0,0,100,140
                A,300,0,100,
                B,600,0,100,
                C,300,300,100,
                [water_pipes]
                id,from,to,diameter_mm,material
                SA,S,A,200,cast_iron
                AB,A,B,200,cast_iron
                AC,A,C,150,cast_iron
                [water_demands]
                id,node,demand_lps
                1,B,5
                2,C,5
                """);
        menu("Calculate", "Place Wells");
        results();
        plan = Parts.showEditor("org.hydraft.water.ui.plan").getAdapter(PlanPart.class);
        plan.fit();
        Events.settle();
    }

    private void openWellAtA() {
        Control canvas = plan.getViewer().getControl();
        Event again = new Event();
        again.x = (int) plan.view().xPx(300);
        again.y = (int) plan.view().yPx(0);
        again.button = 1;
        again.count = 2;
        robot.click(canvas, again.x, again.y);
        // The toolkit counts only real clicks, so the second is sent.
        canvas.notifyListeners(SWT.MouseDown, again);
        canvas.notifyListeners(SWT.MouseUp, again);
        Events.await(
                "the well editor", () -> Parts.activeEditor(WellEditor.class).isPresent());
        editor = Parts.activeEditor(WellEditor.class).orElseThrow();
        Events.settle();
    }

    private Control page() {
        return editor.viewer().getControl().getParent().getParent();
    }

    /** The quantity and the total over all wells, by mark, as the list shows them. */
    private Map<String, String> listed() {
        return Stream.of(Widgets.find(page(), Table.class, table -> true).getItems())
                .collect(Collectors.toMap(item -> item.getText(1), item -> item.getText(2) + "/" + item.getText(3)));
    }

    private void click(String name) {
        List<?> parts = editor.viewer().getContents().getChildren();
        Point at = parts.stream()
                .map(GraphicalEditPart.class::cast)
                .filter(part -> ((Target) part.getModel()).name().startsWith(name))
                .findFirst()
                .orElseThrow()
                .getFigure()
                .getBounds()
                .getCenter();
        robot.click(editor.viewer().getControl(), at.x, at.y);
    }

    private void choose(String item) {
        Combo combo = Widgets.find(page(), Combo.class, each -> each.indexOf(item) >= 0);
        combo.select(combo.indexOf(item));
        combo.notifyListeners(SWT.Selection, new Event());
        results();
    }

    @Test
    void aNewDiameterChangesThePartsTheDrawingAndTheTotals() {
        openWellAtA();
        assertEquals(
                List.of("1/1", "1/1", "1/1"),
                Stream.of("ППТФ 200x150", "30ч6бр 150", "30ч6бр 200")
                        .map(listed()::get)
                        .toList());
        assertTrue(editor.drawing().texts().containsAll(List.of("Ø150", "280")));

        session.edit(Text.of("Resize"), edits -> ((WaterPipe)
                        session.find(new ElementRef("water_pipes", "AC")).orElseThrow())
                .setDiameterMm(200.0));
        Calculation after = results();

        assertEquals(
                List.of("1/1", "2/2"),
                Stream.of("ППТФ 200x200", "30ч6бр 200").map(listed()::get).toList());
        assertFalse(listed().containsKey("30ч6бр 150")
                || editor.drawing().texts().contains("Ø150")
                || editor.drawing().texts().contains("280"));
        assertEquals(
                List.of("30ч6бр 200"),
                after.results(TotalResult.TABLE).stream()
                        .map(TotalResult::id)
                        .filter(mark -> mark.startsWith("30ч"))
                        .toList());
    }

    @Test
    void devicesPartsAndTheChamberAreEditedAndUndone() {
        openWellAtA();
        Map<String, String> before = listed();

        click("30ч6бр 150");
        robot.key(SWT.DEL);
        results();
        assertFalse(listed().containsKey("30ч6бр 150"));

        var palette = editor.viewer().getEditDomain().getPaletteViewer();
        List<?> tools =
                ((PaletteContainer) palette.getPaletteRoot().getChildren().get(0)).getChildren();
        palette.setActiveTool(tools.stream()
                .map(ToolEntry.class::cast)
                .filter(tool -> tool.getLabel().equals("Drain"))
                .findFirst()
                .orElseThrow());
        click("pipe AB");
        results();
        assertEquals("1/1", listed().get("ВФ 200x100"));

        robot.click(Widgets.find(page(), Button.class, box -> box.getText().equals("Hydrant")));

        assertEquals(
                "3",
                results().results(WellResult.TABLE).stream()
                        .filter(well -> "A".equals(well.node()))
                        .findFirst()
                        .orElseThrow()
                        .id());

        click("ПФГ 150");
        choose("ПФР 150");
        assertEquals("1/1", listed().get("ПФР 150"));

        choose("1.5");
        assertTrue(editor.drawing().texts().stream().anyMatch(text -> text.endsWith("short")));
        IntStream.range(0, 5).forEach(step -> session.commands().undo());
        results();
        assertEquals(before, listed());
    }

    @Test
    void aSelectedPipeShowsItsValvesAndLockedWellsKeepTheirPlaces() {
        session.select(List.of(new ElementRef("water_pipes", "AC")));
        assertEquals(
                List.of("To repair pipe AC, close: well ПГ-3 on AC.", "Without water: pipes AC; nodes C."),
                plan.overlays().contents().get(0).notices().stream()
                        .map(Words::of)
                        .toList());
        List<PartResult> parts = results().results(PartResult.TABLE);
        Set<PlanPoint> places = places();

        menu("Calculate", "Lock All Wells");
        assertEquals(parts, results().results(PartResult.TABLE));

        plan.edit(
                Text.of("Split"),
                edits -> edits.nodeAt(plan.snapper(any -> true).snap(new PlanPoint(300, 75))));
        session.select(List.of(new ElementRef("water_pipes", "SA")));
        menu("Draw", "Reverse");
        assertEquals(places, places());
    }

    private Set<PlanPoint> places() {
        return results().results(WellResult.TABLE).stream()
                .map(well -> new PlanPoint(Math.round(well.xM()), Math.round(well.yM())))
                .collect(Collectors.toSet());
    }
}
