package org.hydraft.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.schema.Projects;
import org.hydraft.core.text.Text;
import org.hydraft.drawing.display.PlacedLabel;
import org.hydraft.drawing.display.Xy;
import org.hydraft.model.project.LabelPlace;
import org.hydraft.ui.part.LongTask;
import org.hydraft.ui.part.Parts;
import org.hydraft.ui.part.WindowIds;
import org.hydraft.ui.sheets.DocumentsEditor;
import org.hydraft.ui.sheets.preview.SheetCanvas;
import org.hydraft.ui.tests.support.Events;
import org.hydraft.ui.tests.support.Widgets;
import org.hydraft.ui.tests.support.WindowTest;
import org.hydraft.water.model.network.WaterNode;
import org.hydraft.water.model.network.WaterPipe;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DocumentsTest extends WindowTest {
    @TempDir
    Path folder;

    private DocumentsEditor editor;
    private SheetCanvas canvas;

    private void showScheme() {
        open("examples/town");
        editor = (DocumentsEditor) Parts.showEditor(WindowIds.DOCUMENTS_EDITOR);
        awaitSheets();
        canvas = Widgets.find(shell(), SheetCanvas.class, any -> true);
        Table sheets = Widgets.find(canvas.getParent().getParent(), Table.class, any -> true);
        TableItem scheme = Arrays.stream(sheets.getItems())
                .filter(item -> item.getText().contains("Calculation scheme"))
                .findFirst()
                .orElseThrow();
        robot.click(sheets, 30, scheme.getBounds().y + 8);
    }

    private void awaitSheets() {
        Events.await("the sheets", editor::isUpToDate);
        Events.settle();
    }

    private PlacedLabel labelOf(ElementRef element) {
        return canvas.drawing().labels().stream()
                .filter(label -> label.element().equals(element))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void aLabelIsSelectedDraggedAndPutBackByUndo() {
        showScheme();
        var node = new ElementRef("water_nodes", "16");
        Xy placed = labelOf(node).centre();
        Point from = canvas.toPx(placed);
        robot.wheel(canvas, from.x, from.y, 4);
        assertEquals(0, canvas.toMm(from.x, from.y).distance(placed), 1.5, "The wheel zooms at the pointer");
        from = canvas.toPx(placed);
        robot.click(canvas, from.x, from.y);
        assertEquals(List.of(node), session.selection());

        Xy target = placed.plus(-20, 15);
        robot.drag(canvas, 1, from, canvas.toPx(target));
        awaitSheets();

        assertEquals(1, Projects.rows(session.project(), LabelPlace.class).size());
        assertEquals(0, labelOf(node).centre().distance(target), 1);
        robot.key(SWT.CTRL | 'z');
        awaitSheets();
        assertEquals(placed, labelOf(node).centre());
    }

    @Test
    void whatIsTypedInTheFormAppearsInTheTitleBlock() {
        showScheme();
        shell().getDisplay().timerExec(200, () -> {
            Shell form = Arrays.stream(shell().getShells())
                    .filter(each -> each.getText().equals("Title block"))
                    .findFirst()
                    .orElseThrow();
            Widgets.all(form, org.eclipse.swt.widgets.Text.class).get(0).setText("2345-11");
            form.getDefaultButton().notifyListeners(SWT.Selection, null);
        });

        menu("File", "Title Block");
        awaitSheets();

        assertTrue(canvas.drawing().texts().stream().anyMatch(text -> text.startsWith("2345-11")));
    }

    @Test
    void theExportIsOfTheProjectAsItIsNow() throws IOException {
        open("examples/town");
        var node = (WaterNode) session.find(new ElementRef("water_nodes", "16")).orElseThrow();
        session.edit(Text.of("Rename"), edits -> node.setId("renamed"));
        session.cancelCalculation();

        answers.path(folder);
        menu("File", "Export All Documents");

        assertTrue(Files.readString(folder.resolve("results/water_node_results.csv"))
                .contains("renamed,"));
        assertTrue(Files.size(folder.resolve("note.docx")) > 0);
        try (Stream<Path> sheets = Files.list(folder.resolve("sheets"))) {
            assertTrue(sheets.anyMatch(file -> file.toString().endsWith(".pdf")));
        }
    }

    @Test
    void aProjectThatIsRefusedIsNotExported() {
        open("examples/town");
        var pipe =
                (WaterPipe) session.find(new ElementRef("water_pipes", "1-16")).orElseThrow();
        session.edit(Text.of("Spoil"), edits -> pipe.setLengthM(-5.0));
        results();

        menu("File", "Export All Documents");

        assertTrue(answers.takeReports().contains("id 1-16, length_m"));
    }

    @Test
    void cancelEndsALongTaskWithoutAResult() {
        shell().getDisplay().timerExec(200, () -> Arrays.stream(shell().getShells())
                .flatMap(dialog -> Widgets.all(dialog, Button.class).stream())
                .forEach(cancel -> cancel.notifyListeners(SWT.Selection, null)));

        Optional<String> outcome = LongTask.run(shell(), Text.of("Waiting"), progress -> {
            for (int tick = 0; tick < 1000; tick++) {
                progress.checkCancelled();
                LockSupport.parkNanos(10_000_000);
            }
            return "never cancelled";
        });

        assertEquals(Optional.empty(), outcome);
    }
}
