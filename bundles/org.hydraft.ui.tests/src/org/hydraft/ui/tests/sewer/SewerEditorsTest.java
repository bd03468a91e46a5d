package org.hydraft.ui.tests.sewer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorPart;
import org.hydraft.core.schema.Projects;
import org.hydraft.core.text.Language;
import org.hydraft.core.text.Numbers;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.sewer.model.network.BlockSide;
import org.hydraft.sewer.model.network.SewerPipe;
import org.hydraft.sewer.model.results.BlockResult;
import org.hydraft.sewer.model.results.ReachResult;
import org.hydraft.ui.network.canvas.PlanPart;
import org.hydraft.ui.network.plan.Geometry;
import org.hydraft.ui.network.tools.Palette;
import org.hydraft.ui.part.Parts;
import org.hydraft.ui.sheets.preview.SheetCanvas;
import org.hydraft.ui.tests.support.Events;
import org.hydraft.ui.tests.support.Widgets;
import org.hydraft.ui.tests.support.WindowTest;
import org.junit.jupiter.api.Test;

class SewerEditorsTest extends WindowTest {
    private static final String LINE = """
            [settings]
            key,value
            sewer.population,900
            sewer.norm_lpd,200
            [sewer_manholes]
            id,x_m,y_m,ground_m
            A,0,0,100
            B,100,0,99.8
            C,200,0,99.6
            [sewer_pipes]
            id,from,to,mean_flow_lps
            AB,A,B,1
            BC,B,C,1
            """;

    private SheetCanvas profile() {
        openTables(LINE);
        Parts.showEditor("org.hydraft.sewer.ui.profile");
        Events.await("the profile", () -> Widgets.all(shell(), SheetCanvas.class).stream()
                .anyMatch(canvas -> canvas.handles().size() == 4));
        Events.settle();
        return Widgets.find(
                shell(), SheetCanvas.class, canvas -> !canvas.handles().isEmpty());
    }

    private SewerPipe pipe(int index) {
        return Projects.rows(session.project(), SewerPipe.class).get(index);
    }

    private ReachResult laid(int index) {
        return results().results(ReachResult.TABLE).get(index);
    }

    private void drag(SheetCanvas canvas, int handle, int downPx) {
        Point from = canvas.toPx(canvas.handles().get(handle).at());
        robot.drag(canvas, 1, from, new Point(from.x, from.y + downPx));
    }

    private static void awaitText(SheetCanvas canvas, String wanted) {
        Events.await(wanted, () -> String.join(" ", canvas.drawing().texts()).contains(wanted));
    }

    @Test
    void draggingAnInvertLocksItAndRedesignsUntilItIsUndone() {
        SheetCanvas canvas = profile();
        assertEquals(97.5, laid(1).invertEndM(), 1e-9);

        drag(canvas, 1, 20);

        double lockedM = pipe(0).getInvertEndM();
        assertTrue(lockedM < 97.95, "It is locked at " + lockedM);
        assertEquals(lockedM - 0.5, laid(1).invertEndM(), 1e-9);
        awaitText(canvas, Numbers.fixed(lockedM - 0.5, 2, Language.EN));

        menu("Edit", "Undo");

        assertNull(pipe(0).getInvertEndM());
        assertEquals(97.5, laid(1).invertEndM(), 1e-9);
        awaitText(canvas, "97.50");
    }

    @Test
    void aLockThatCannotBeMetShowsInPlaceUntilItIsReleased() {
        SheetCanvas canvas = profile();

        drag(canvas, 0, -20);

        assertTrue(results().refusal().isPresent());
        awaitText(canvas, "min_depth");
        Point locked = canvas.toPx(canvas.handles().get(0).at());
        robot.doubleClick(canvas, locked.x, locked.y);
        assertNull(pipe(0).getInvertStartM());
        assertEquals(98.5, laid(0).invertStartM(), 1e-9);
    }

    @Test
    void aTypedSlopeIsLocked() {
        SheetCanvas canvas = profile();
        session.selectRows(List.of(pipe(0)));
        Events.settle();

        robot.click(Widgets.all(canvas.getParent(), Text.class).get(1));
        robot.type("12\n");

        assertEquals(0.012, pipe(0).getSlope());
        assertEquals(97.3, laid(1).invertStartM(), 1e-9);
        robot.click(Widgets.find(
                canvas.getParent(), Button.class, button -> button.getText().equals("Unlock Reach")));
        assertNull(pipe(0).getSlope());
    }

    @Test
    void aDrawnBlockDrainsToTheReachesBesideIt() {
        openTables(LINE);
        IEditorPart editor = Parts.showEditor("org.hydraft.sewer.ui.plan");
        PlanPart part = editor.getAdapter(PlanPart.class);
        Palette palette = editor.getAdapter(Palette.class);
        Events.settle();
        part.fit(Geometry.bounds(List.of(new PlanPoint(0, -20), new PlanPoint(200, 120))));
        palette.choose(palette.entries().stream()
                .filter(entry -> entry.getLabel().equals("Block"))
                .findFirst()
                .orElseThrow());

        for (int[] corner : new int[][] {{10, 20}, {100, 20}, {190, 20}, {190, 100}, {10, 100}, {10, 20}}) {
            robot.click(part.getViewer().getControl(), (int) part.view().xPx(corner[0]), (int)
                    part.view().yPx(corner[1]));
        }

        List<BlockSide> sides = Projects.rows(session.project(), BlockSide.class);
        assertEquals(
                Arrays.asList(pipe(0), pipe(1), null, null, null),
                sides.stream().map(BlockSide::getPipe).toList());
        assertEquals(0.72, results().results(BlockResult.TABLE).get(0).areaHa(), 0.03);

        part.edit(org.hydraft.core.text.Text.EMPTY, edits -> edits.move(List.of(sides.get(0)), 0, 5));
        assertEquals(105, sides.get(3).getYM(), 1);
        robot.key(SWT.DEL);
        assertEquals(List.of(), Projects.rows(session.project(), BlockSide.class));
    }
}
