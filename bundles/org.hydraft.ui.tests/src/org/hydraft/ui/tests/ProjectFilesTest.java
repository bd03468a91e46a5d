package org.hydraft.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Link;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.schema.ProjectWriter;
import org.hydraft.core.schema.Projects;
import org.hydraft.core.table.TextTable;
import org.hydraft.core.text.Text;
import org.hydraft.model.project.Project;
import org.hydraft.model.project.ProjectFactory;
import org.hydraft.model.project.Underlay;
import org.hydraft.ui.file.ProjectFiles;
import org.hydraft.ui.file.Recovery;
import org.hydraft.ui.tests.support.Events;
import org.hydraft.ui.tests.support.Widgets;
import org.hydraft.ui.tests.support.WindowTest;
import org.hydraft.water.model.network.WaterNode;
import org.hydraft.water.model.network.WaterPipe;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProjectFilesTest extends WindowTest {
    @TempDir
    Path folder;

    private WaterNode node(String id) {
        return (WaterNode) session.find(new ElementRef("water_nodes", id)).orElseThrow();
    }

    private void raiseNode() {
        session.edit(Text.of("Raise"), edits -> node("1").setGroundM(222.5));
    }

    @Test
    void theTitleFollowsSavingAndUndoByKeys() throws IOException {
        open("examples/town");
        assertEquals("Untitled – Hydraft", shell().getText());
        raiseNode();
        assertEquals("*Untitled – Hydraft", shell().getText());

        Path file = folder.resolve("місто.hydraft");
        answers.path(file);
        robot.key(SWT.CTRL | 's');
        assertEquals("місто.hydraft – Hydraft", shell().getText());
        assertTrue(Files.readString(file).contains("222.5"));

        robot.key(SWT.CTRL | 'z');
        assertEquals("*місто.hydraft – Hydraft", shell().getText());
        robot.key(SWT.CTRL | 'y');
        assertEquals("місто.hydraft – Hydraft", shell().getText());

        session.commands().undo();
        session.edit(Text.of("Lower"), edits -> node("1").setGroundM(1.0));
        assertTrue(session.isDirty(), "As many steps as when it was saved, but other ones");

        answers.button("Don't Save");
        robot.key(SWT.CTRL | 'n');
        assertEquals(List.of(), session.project().getTables());
        menu("File", "Open Recent", "1");
        assertEquals(222.5, node("1").getGroundM());
    }

    @Test
    void changesAreLostOnlyOnTheUsersWord() {
        open("examples/town");
        raiseNode();

        answers.button("Cancel");
        menu("File", "New");
        answers.button("Save");
        answers.cancelPath();
        menu("File", "New");
        answers.button("Save");
        answers.path(checkout().resolve("pom.xml/town.hydraft"));
        menu("File", "Close");
        assertTrue(answers.takeReports().contains("was not saved"));
        answers.button("Cancel");
        menu("File", "Exit");
        assertTrue(session.isDirty());
        assertEquals(222.5, node("1").getGroundM());

        answers.button("Don't Save");
        menu("File", "Close");
        assertEquals("Hydraft", shell().getText());
    }

    @Test
    void savingDoesNotSilentlyOverwriteAColleaguesChange() throws IOException {
        open("examples/town");
        Path file = folder.resolve("shared.hydraft");
        answers.path(file);
        menu("File", "Save");
        Files.setLastModifiedTime(Files.writeString(file, "theirs"), FileTime.fromMillis(1000));
        raiseNode();

        answers.button("Cancel");
        menu("File", "Save");
        assertEquals("theirs", Files.readString(file));
        answers.button("Overwrite");
        menu("File", "Save");
        menu("File", "Save");
        assertTrue(Files.readString(file).contains("222.5"));
    }

    @Test
    void aProjectThatAColleagueHasOpenIsSavedOverOnlyOnTheUsersWord() throws IOException {
        Path file = folder.resolve("shared.hydraft");
        open("examples/village");
        answers.path(file);
        menu("File", "Save");
        Path lock = folder.resolve(".shared.hydraft.lock");
        assertTrue(Files.exists(lock));
        menu("File", "Close");
        assertFalse(Files.exists(lock));
        Files.writeString(lock, "planner\nOFFICE-3\n17\n1000\n");
        String theirs = Files.readString(file);

        new ProjectFiles(session).open(file);
        assertTrue(answers.takeReports().contains("planner (OFFICE-3)"));
        raiseNode();
        answers.button("Cancel");
        menu("File", "Save");
        assertEquals(theirs, Files.readString(file));
        answers.button("Overwrite");
        menu("File", "Save");

        assertTrue(Files.readString(file).contains("222.5"));
        assertEquals(theirs, Files.readString(folder.resolve("shared.hydraft.bak")));
    }

    @Test
    void aLoneTableNamesTheRowsOfTheProjectAndKeepsTheColumnsThatItLacks() throws IOException {
        open("examples/town");
        answers.path(Files.writeString(folder.resolve("water_pipes.csv"), "id,from,to\nspur,1,5\n1-16,1,16\n"));
        answers.button("Update and Add");

        menu("File", "Import", "One CSV table");

        assertSame(
                node("5"),
                ((WaterPipe) session.find(new ElementRef("water_pipes", "spur")).orElseThrow()).getTo());
        assertEquals(
                540,
                ((WaterPipe) session.find(new ElementRef("water_pipes", "1-16")).orElseThrow()).getLengthM());
    }

    @Test
    void aWorkbookIsExportedAndOpenedAndATemplateIsWritten() {
        open("examples/village");
        List<TextTable> village = ProjectWriter.tablesOf(session.schema(), session.project());
        answers.path(folder.resolve("village.xlsx"));
        menu("File", "Export", "Excel workbook");
        answers.path(folder.resolve("empty.xlsx"));
        menu("File", "Empty Workbook", "Water");

        new ProjectFiles(session).open(folder.resolve("village.xlsx"));

        assertEquals(Optional.of(folder.resolve("village.xlsx")), session.file());
        assertEquals(village, ProjectWriter.tablesOf(session.schema(), session.project()));
        assertTrue(Files.exists(folder.resolve("empty.xlsx")));
    }

    @Test
    void workThatACrashLeftUnsavedIsOfferedOnTheStartPage() throws IOException {
        open("examples/town");
        raiseNode();
        Recovery.current().write();
        assertEquals(List.of(), Recovery.current().orphans(), "The copy of a running window is not offered");
        Path spares = session.installation().home().resolve("recovery");
        Files.copy(
                spares.resolve(ProcessHandle.current().pid() + "-Untitled.hydraft"),
                spares.resolve("999999999-crashed.hydraft"));
        answers.button("Don't Save");
        menu("File", "Close");

        robot.click(Widgets.find(shell(), Link.class, link -> link.getText().contains(">crashed<")), 8, 8);

        Events.await("the recovered project", session::hasProject);
        assertEquals(222.5, node("1").getGroundM());
        assertTrue(session.isDirty());
        answers.path(folder.resolve("kept.hydraft"));
        menu("File", "Save");
        assertEquals(List.of(), List.of(spares.toFile().list()));
    }

    @Test
    void aBadFileIsRefusedByRowAndTheProjectStays() throws IOException {
        open("examples/town");
        Project before = session.project();
        Files.writeString(folder.resolve("water_nodes.csv"), "id,x_m,y_m\nA,1,2\nB,east,3\n");

        answers.path(folder);
        menu("File", "Open Folder");

        assertTrue(answers.takeReports().contains("row 3, id B, x_m"));
        assertSame(before, session.project());
    }

    @Test
    void theStartPageOpensAnExampleAsAnUntitledCopy() {
        System.setProperty("hydraft.examples", checkout().resolve("examples").toString());
        menu("File", "Close");

        robot.click(Widgets.find(shell(), Link.class, link -> link.getText().contains(">town<")), 8, 8);

        Events.await("the example", session::hasProject);
        assertEquals(Optional.empty(), session.file());
        assertFalse(Projects.rows(session.project(), "water_pipes").isEmpty());
    }

    @Test
    void anImportUpdatesAndAddsRowsInOneStep() throws IOException {
        open("examples/town");
        WaterNode first = node("1");
        Double groundM = first.getGroundM();
        Files.writeString(folder.resolve("water_nodes.csv"), "id,x_m,y_m,ground_m\n1,5,6,77\nnew,50,60,78\n");
        Files.writeString(folder.resolve("water_pipes.csv"), "id,from,to\nspur,1,new\n");

        answers.path(folder);
        answers.button("Update and Add");
        menu("File", "Import", "Folder");

        var spur =
                (WaterPipe) session.find(new ElementRef("water_pipes", "spur")).orElseThrow();
        assertSame(first, spur.getFrom());
        assertSame(node("new"), spur.getTo());
        assertEquals(77, first.getGroundM());
        menu("Edit", "Undo: Import");
        assertEquals(groundM, first.getGroundM());
        assertFalse(session.find(ElementRef.of(spur)).isPresent());
        assertFalse(session.isDirty());
    }

    @Test
    void anExportedProjectReplacesAnotherWhole() {
        open("examples/town");
        Project town = EcoreUtil.copy(session.project());
        answers.path(folder);
        menu("File", "Export", "Folder");
        open("cases/water-town-9-rings/input");

        answers.path(folder);
        answers.button("Replace All");
        menu("File", "Import", "Folder");

        assertEquals(
                ProjectWriter.tablesOf(session.schema(), town),
                ProjectWriter.tablesOf(session.schema(), session.project()));
    }

    @Test
    void anUnderlayIsStillFoundAfterSavingElsewhere() throws IOException {
        Path map = Files.writeString(folder.resolve("map.dxf"), "0\nEOF\n");
        Underlay underlay = ProjectFactory.eINSTANCE.createUnderlay();
        underlay.setFile(map.toString());
        session.edit(Text.of("Underlay"), edits -> edits.add(underlay));
        var files = new ProjectFiles(session);

        for (Path file : List.of(
                folder.resolve("a.hydraft"),
                Files.createDirectory(folder.resolve("sub")).resolve("b.hydraft"))) {
            answers.path(file);
            files.saveAs();
            files.open(file);
            assertEquals(
                    map,
                    session.resolve(Projects.rows(session.project(), Underlay.class)
                            .get(0)
                            .getFile()));
        }
        assertTrue(Files.readString(folder.resolve("a.hydraft")).contains("\"map.dxf\""));
    }
}
