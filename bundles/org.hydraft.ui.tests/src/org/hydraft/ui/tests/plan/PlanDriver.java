package org.hydraft.ui.tests.plan;

import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.GraphicalEditPart;
import org.eclipse.gef.palette.ToolEntry;
import org.eclipse.gef.ui.palette.PaletteViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.ui.IEditorPart;
import org.hydraft.core.schema.Projects;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.model.project.Element;
import org.hydraft.ui.network.canvas.PlanPart;
import org.hydraft.ui.network.plan.Geometry;
import org.hydraft.ui.network.tools.Palette;
import org.hydraft.ui.part.Parts;
import org.hydraft.ui.tests.support.Events;
import org.hydraft.ui.tests.support.Robot;
import org.hydraft.ui.tests.support.Widgets;
import org.junit.jupiter.api.Assertions;

/** Works the plan of a network, by default the water one, with the pointer, in plan coordinates. */
final class PlanDriver {
    static final String EDITOR = "org.hydraft.water.ui.plan";

    final IEditorPart editor;
    final PlanPart part;
    final Control canvas;
    private final Robot robot;

    PlanDriver(Robot robot) {
        this(robot, EDITOR);
    }

    PlanDriver(Robot robot, String editorId) {
        editor = Parts.showEditor(editorId);
        part = editor.getAdapter(PlanPart.class);
        canvas = part.getViewer().getControl();
        this.robot = robot;
        Events.settle();
    }

    Point pixel(double xM, double yM) {
        return new Point((int) Math.round(part.view().xPx(xM)), (int)
                Math.round(part.view().yPx(yM)));
    }

    /** Shows a square from that lower left corner. */
    void look(double xM, double yM, double sideM) {
        part.fit(Geometry.bounds(List.of(new PlanPoint(xM, yM), new PlanPoint(xM + sideM, yM + sideM))));
    }

    void point(double xM, double yM) {
        robot.move(canvas, pixel(xM, yM).x, pixel(xM, yM).y);
    }

    /** At each pair of coordinates, missing it by a little as a hand does. */
    void click(double... xy) {
        for (int i = 0; i < xy.length; i += 2) {
            Point at = pixel(xy[i], xy[i + 1]);
            robot.click(canvas, at.x + 2, at.y - 1);
        }
    }

    void drag(double fromXM, double fromYM, double toXM, double toYM) {
        robot.drag(canvas, 1, pixel(fromXM, fromYM), pixel(toXM, toYM));
    }

    /** Clicks a tool in the palette. */
    void tool(String name) {
        ToolEntry entry = editor.getAdapter(Palette.class).entries().stream()
                .filter(each -> each.getLabel().equals(name))
                .findFirst()
                .orElseThrow();
        PaletteViewer palette = part.getViewer().getEditDomain().getPaletteViewer();
        EditPart button = (EditPart) palette.getEditPartRegistry().get(entry);
        palette.reveal(button);
        IFigure figure = ((GraphicalEditPart) button).getFigure();
        Rectangle bounds = figure.getBounds().getCopy();
        figure.translateToAbsolute(bounds);
        robot.click(palette.getControl(), bounds.getCenter().x, bounds.getCenter().y);
        assertSame(entry, palette.getActiveTool());
    }

    /** The menu of a button over the plan. */
    Menu dropDown(String name) {
        return Widgets.all(canvas.getParent().getParent(), ToolBar.class).stream()
                .flatMap(bar -> Stream.of(bar.getItems()))
                .filter(item -> item.getText().startsWith(name))
                .map(item -> (Menu) item.getData())
                .findFirst()
                .orElseThrow();
    }

    /** Does something that opens a dialog, fills that in, and accepts it. */
    void inDialog(Runnable opening, Consumer<Shell> filling) {
        Display display = canvas.getDisplay();
        List<Throwable> failures = new ArrayList<>();
        boolean[] answered = {false};
        Listener answer = event -> {
            if (event.widget instanceof Shell dialog
                    && dialog.getParent() == canvas.getShell()
                    && dialog.getDefaultButton() != null) {
                display.asyncExec(() -> {
                    try {
                        filling.accept(dialog);
                        assertTrue(dialog.getDefaultButton().isEnabled(), "The dialog can be accepted");
                        dialog.getDefaultButton().notifyListeners(SWT.Selection, new Event());
                    } catch (RuntimeException | AssertionError e) {
                        failures.add(e);
                        dialog.close();
                    }
                    answered[0] = true;
                });
            }
        };
        display.addFilter(SWT.Show, answer);
        try {
            opening.run();
            Events.await("a dialog", () -> answered[0]);
        } finally {
            display.removeFilter(SWT.Show, answer);
        }
        failures.forEach(Assertions::fail);
        robot.activate(canvas.getShell());
        Events.settle();
    }

    static void setField(Shell dialog, int index, String text) {
        Widgets.all(dialog, org.eclipse.swt.widgets.Text.class).get(index).setText(text);
    }

    static void toggle(Shell dialog, String name) {
        var table = Widgets.all(dialog, org.eclipse.swt.widgets.Table.class).get(0);
        TableItem item = Stream.of(table.getItems())
                .filter(each -> each.getText().equals(name))
                .findFirst()
                .orElseThrow();
        item.setChecked(!item.getChecked());
        table.notifyListeners(SWT.Selection, new Event());
    }

    List<String> ids(Class<? extends Element> type) {
        return Projects.rows(part.session().project(), type).stream()
                .map(Element::getId)
                .toList();
    }

    <T extends Element> T row(Class<T> type, String id) {
        return Projects.rows(part.session().project(), type).stream()
                .filter(row -> row.getId().equals(id))
                .findFirst()
                .orElseThrow();
    }
}
