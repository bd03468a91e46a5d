package org.hydraft.ui.tests.views;

import static org.hydraft.ui.tests.views.Grids.cell;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.TreeItem;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.results.Step;
import org.hydraft.core.schema.Projects;
import org.hydraft.core.text.Text;
import org.hydraft.ui.part.Parts;
import org.hydraft.ui.part.WindowIds;
import org.hydraft.ui.session.Words;
import org.hydraft.ui.tests.support.WindowTest;
import org.hydraft.ui.views.ProjectView;
import org.hydraft.ui.views.StepsView;
import org.hydraft.ui.views.TableView;
import org.hydraft.ui.views.content.Cell;
import org.hydraft.ui.views.content.ProjectOutline;
import org.hydraft.ui.views.content.PropertyTable;
import org.hydraft.ui.views.grid.CellGrid;
import org.hydraft.ui.views.grid.GridPane;
import org.hydraft.ui.views.grid.TextClipboard;
import org.hydraft.water.model.network.WaterNode;
import org.hydraft.water.model.network.WaterPipe;
import org.hydraft.water.model.network.Zone;
import org.hydraft.water.model.pipes.PipeSize;
import org.hydraft.water.model.results.PipeResult;
import org.junit.jupiter.api.Test;

class ViewsTest extends WindowTest {
    private static final String RINGS = "cases/water-town-17-rings/input";

    @Test
    void aZoneIsTypedIntoAnEmptyTableOpenedFromTheTree() {
        TreeViewer tree = ((ProjectView) Parts.showView(WindowIds.PROJECT_VIEW)).viewer();
        TreeItem item = (TreeItem) tree.testFindItem(
                new ProjectOutline.Branch(ProjectOutline.Kind.INPUT, ElementRef.wholeTable("water_zones")));
        robot.click(tree.getTree(), item.getBounds().x + 30, item.getBounds().y + 8);
        GridPane zones =
                ((TableView) Parts.page().findView(WindowIds.TABLE_VIEW)).pane().orElseThrow();

        Grids.click(robot, zones, 0, "id");
        robot.type("north\t5000\t210,5\nsouth\n");

        List<Zone> rows = Projects.rows(session.project(), Zone.class);
        assertEquals(List.of("north", "south"), rows.stream().map(Zone::getId).toList());
        assertEquals(210.5, rows.get(0).getNormLpd());
        assertEquals(Cell.Look.FAULTY, cell(zones, 1, "population").look());
    }

    @Test
    void aRefusedValueStaysInItsFieldUntilEscape() {
        open(RINGS);
        GridPane pipes = Grids.table("water_pipes");
        Grids.click(robot, pipes, 0, "length_m");
        robot.type("-5\n");
        assertTrue(pipes.notice().contains("too small"), pipes.notice());
        assertFalse(pipes.grid().isFocusControl());

        robot.key(SWT.ESC);
        assertTrue(pipes.grid().isFocusControl());
        assertFalse(session.isDirty());
    }

    @Test
    void copiesPastesFillsAndUndoesByKeys() {
        open(RINGS);
        GridPane pipes = Grids.table("water_pipes");
        Grids.click(robot, pipes, 0, "length_m");
        robot.key(SWT.SHIFT | SWT.ARROW_DOWN);
        robot.key(SWT.MOD1 | 'c');
        assertEquals(
                List.of("540", "700"),
                TextClipboard.get(shell().getDisplay()).lines().toList());

        robot.key(SWT.MOD1 | 'd');
        assertEquals("540", cell(pipes, 1, "length_m").text());

        TextClipboard.put(shell().getDisplay(), "1,5\nlong\n");
        robot.key(SWT.MOD1 | 'v');
        assertTrue(pipes.notice().contains("Row “8-16”, column “Length, m”"), pipes.notice());

        TextClipboard.put(shell().getDisplay(), "1,5\n2,5\n");
        robot.key(SWT.MOD1 | 'v');
        assertEquals("2.5", cell(pipes, 1, "length_m").text());

        robot.key(SWT.MOD1 | 'z');
        robot.key(SWT.MOD1 | 'z');
        assertEquals("700", cell(pipes, 1, "length_m").text());
        assertFalse(session.isDirty());
    }

    @Test
    void rowsDraggedOverInATableAreEditedTogetherInTheProperties() {
        open(RINGS);
        GridPane pipes = Grids.table("water_pipes");
        robot.drag(pipes.grid(), 1, Grids.pointOf(pipes, 0, "id"), Grids.pointOf(pipes, 1, "id"));
        assertEquals(
                List.of("1-16", "8-16"),
                session.selection().stream().map(ElementRef::id).toList());

        CellGrid properties = Grids.properties().grid();
        Rectangle material = properties.boundsOf(Grids.property("water_pipes.material"), PropertyTable.VALUE);
        robot.click(properties, material.x + material.width - 8, material.y + 8);
        robot.key(SWT.ARROW_UP);
        robot.key(SWT.CR);

        assertEquals(
                List.of("steel", "steel", "cast_iron"),
                Projects.rows(session.project(), WaterPipe.class).stream()
                        .limit(3)
                        .map(WaterPipe::getMaterial)
                        .toList());
    }

    @Test
    void theDownKeyLeavesACellOnceAWholeValueOfItsListIsTyped() {
        open(RINGS);
        GridPane pipes = Grids.table("water_pipes");
        Grids.click(robot, pipes, 0, "diameter_mm");
        robot.type("100");
        robot.key(SWT.ARROW_DOWN);
        robot.type("250\n");
        assertEquals(
                List.of("100", "250"),
                List.of(
                        cell(pipes, 0, "diameter_mm").text(),
                        cell(pipes, 1, "diameter_mm").text()));
    }

    @Test
    void deleteFreesAValueAndEnterAloneDoesNotLockIt() {
        open(RINGS);
        GridPane pipes = Grids.table("water_pipes");
        Grids.click(robot, pipes, 0, "length_m");
        robot.key(SWT.DEL);
        results();
        robot.key(SWT.F2);
        robot.key(SWT.CR);
        assertEquals(Cell.Look.CHOSEN, cell(pipes, 0, "length_m").look());
    }

    @Test
    void aFindingLeadsToTheCellThatMendsIt() {
        open(RINGS);
        WaterNode node = Projects.rows(session.project(), WaterNode.class).get(4);
        session.edit(Text.of("Spoil"), edits -> node.setGroundM(null));
        results();
        GridPane findings = Grids.findings();

        Grids.doubleClick(robot, findings, 0, "message");
        assertEquals(List.of(node), session.selectedRows());
        robot.type("64\n");

        assertEquals(64, node.getGroundM());
        assertTrue(results().refusal().isEmpty());
    }

    @Test
    void aDoubleClickOnAResultShowsHowItWasCalculated() {
        open("examples/town");
        Step step = results().steps().stream()
                .filter(each -> each.column().equals("max_m3pd"))
                .findFirst()
                .orElseThrow();

        Grids.doubleClick(robot, Grids.table("water_consumer_results"), 0, "max_m3pd");

        StepsView steps = (StepsView) Parts.page().findView(WindowIds.STEPS_VIEW);
        assertTrue(steps.page().isVisible());
        assertTrue(
                steps.page().getLine(0).startsWith(Words.of(step.title())),
                steps.page().getText());
        assertTrue(
                steps.page().getLine(1).endsWith(Words.of(step.result())),
                steps.page().getText());
    }

    @Test
    void aResultTableAndACatalogueShowAllTheirRows() {
        open(RINGS);
        assertEquals(
                results().results(PipeResult.TABLE).size(),
                Grids.table(PipeResult.TABLE.name()).grid().table().rowCount());
        assertEquals(
                PipeSize.CATALOGUE.builtIn().size(),
                Grids.table(PipeSize.CATALOGUE.name()).grid().table().rowCount());
    }
}
