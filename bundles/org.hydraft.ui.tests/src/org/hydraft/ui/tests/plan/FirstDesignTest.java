package org.hydraft.ui.tests.plan;

import static org.hydraft.ui.tests.plan.SurveyFiles.X;
import static org.hydraft.ui.tests.plan.SurveyFiles.Y;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.results.Finding;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.ui.tests.support.Widgets;
import org.hydraft.ui.tests.support.WindowTest;
import org.hydraft.ui.tests.views.Grids;
import org.hydraft.ui.views.content.PropertyTable;
import org.hydraft.ui.views.grid.CellGrid;
import org.hydraft.ui.views.grid.GridPane;
import org.hydraft.water.model.network.WaterNode;
import org.hydraft.water.model.network.WaterPipe;
import org.hydraft.water.model.results.NodeResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A whole design with the pointer and the keys, from an empty project to the set of documents. */
class FirstDesignTest extends WindowTest {

    @Test
    void tracesTwoRingsEntersAZoneFixesAFindingAndExports(@TempDir Path folder) throws IOException {
        PlanDriver plan = new PlanDriver(robot);
        answers.path(SurveyFiles.drawing(folder));
        menu("File", "Import", "Underlay");
        answers.path(SurveyFiles.points(folder));
        menu("File", "Import", "Terrain");

        plan.tool("Pipe");
        plan.click(X - 400, Y, X, Y, X + 1200, Y, X + 1200, Y + 600, X, Y + 600, X, Y);
        robot.key(SWT.CR);
        plan.click(X + 600, Y, X + 600, Y + 600);
        robot.key(SWT.ESC);
        assertEquals(List.of("1-2", "2-6", "3-4", "4-7", "5-2", "6-3", "7-5", "6-7"), plan.ids(WaterPipe.class));
        assertEquals(new PlanPoint(X + 600, Y + 600), PlanPoint.of(plan.row(WaterNode.class, "7")));

        plan.tool("Station");
        plan.click(X - 400, Y);
        plan.tool("Zone");
        plan.click(X - 80, Y - 100, X + 1220, Y - 100, X + 1220, Y + 700, X - 80, Y + 700);
        robot.key(SWT.CR);
        type("water_zones.population", "9000");
        type("water_zones.norm_lpd", "200");
        type("water_zones.storeys", "3");

        assertEquals(Optional.empty(), results().refusal().map(Refusal::getMessage));
        assertEquals(10, leastFreeHeadM(), 1e-6);
        assertEquals(1, plan.part.scene().theme().direction(plan.row(WaterPipe.class, "1-2")));

        Finding finding = follow("water.required_head_low");
        assertEquals(List.of(finding.element()), session.selection());
        plan.click(X + 300, Y + 700);
        Widgets.pick(plan.canvas.getMenu(), "Set Required Heads");
        assertEquals(
                List.of(),
                results().findings().stream()
                        .filter(each -> each.rule().equals(finding.rule()))
                        .toList());
        assertEquals(18, leastFreeHeadM(), 1e-6);

        answers.path(folder.resolve("set"));
        menu("File", "Export All Documents");
        for (String document : List.of("sheets", "specification.xlsx", "note.docx", "results/water_pipe_results.csv")) {
            assertTrue(Files.exists(folder.resolve("set").resolve(document)), document);
        }
    }

    private double leastFreeHeadM() {
        return results().resultsById(NodeResult.TABLE, session.cases().get(0)).values().stream()
                .mapToDouble(NodeResult::freeHeadM)
                .min()
                .orElseThrow();
    }

    private void type(String property, String text) {
        CellGrid grid = Grids.properties().grid();
        int row = Grids.property(property);
        grid.reveal(row, PropertyTable.VALUE);
        Rectangle cell = grid.boundsOf(row, PropertyTable.VALUE);
        robot.click(grid, cell.x + 5, cell.y + 5);
        robot.type(text + "\n");
    }

    private Finding follow(String rule) {
        Finding finding = results().findings().stream()
                .filter(each -> each.rule().equals(rule))
                .findFirst()
                .orElseThrow();
        GridPane pane = Grids.findings();
        int row = IntStream.range(0, pane.grid().table().rowCount())
                .filter(each -> pane.grid().table().elementOf(each).equals(Optional.of(finding.element())))
                .findFirst()
                .orElseThrow();
        Point at = Grids.pointOf(pane, row, "message");
        robot.doubleClick(pane.grid(), at.x, at.y);
        return finding;
    }
}
