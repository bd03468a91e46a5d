package org.hydraft.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Combo;
import org.hydraft.core.Installation;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.core.pipeline.Progress;
import org.hydraft.core.schema.Column;
import org.hydraft.core.schema.ProjectWriter;
import org.hydraft.core.schema.Projects;
import org.hydraft.core.schema.TableSchema;
import org.hydraft.core.table.TextTable;
import org.hydraft.core.text.Text;
import org.hydraft.model.project.Element;
import org.hydraft.model.project.Node;
import org.hydraft.model.project.ProjectPackage;
import org.hydraft.ui.part.Parts;
import org.hydraft.ui.part.WindowIds;
import org.hydraft.ui.session.ModelChange;
import org.hydraft.ui.session.SessionListener;
import org.hydraft.ui.tests.support.Events;
import org.hydraft.ui.tests.support.Widgets;
import org.hydraft.ui.tests.support.WindowTest;
import org.hydraft.water.model.network.LoadCase;
import org.hydraft.water.model.network.WaterNode;
import org.hydraft.water.model.network.WaterPipe;
import org.hydraft.water.model.results.NodeResult;
import org.hydraft.water.model.results.PipeResult;
import org.junit.jupiter.api.Test;

class SessionTest extends WindowTest {
    private static final Text EDIT = Text.of("Edit");

    private <T extends Element> T row(String table, String id, Class<T> type) {
        return type.cast(session.find(new ElementRef(table, id)).orElseThrow());
    }

    private List<String> ids(String table) {
        return Projects.rows(session.project(), table).stream()
                .map(Element::getId)
                .toList();
    }

    private void openSmallNetwork() {
        openTables("""
                [water_nodes]
                id,x_m,y_m,ground_m
                A,0,0,10
                B,100,0,10
                C,0,100,10
                [water_pipes]
                id,from,to
                AB,A,B
                BC,B,C
                CA,C,A
                [water_sizing]
                id
                AB
                CA
                [water_cases]
                id,fixed_node
                day,B
                night,A
                [water_demands]
                id,case,node,demand_lps
                dayC,day,C,5
                nightB,night,B,1
                nightC,night,C,1
                """);
    }

    @Test
    void deletingANodeTakesWhatCannotStandWithoutIt() {
        openSmallNetwork();
        List<TextTable> before = ProjectWriter.tablesOf(session.schema(), session.project());
        session.select(List.of(new ElementRef("water_pipes", "AB"), new ElementRef("water_pipes", "CA")));

        session.edit(EDIT, edits -> edits.delete(List.of(row("water_nodes", "B", Node.class))));

        assertEquals(List.of("CA"), ids("water_pipes"));
        assertEquals(List.of("CA"), ids("water_sizing"));
        assertEquals(List.of("dayC", "nightC"), ids("water_demands"));
        assertNull(row("water_cases", "day", LoadCase.class).getFixedNode());
        assertEquals(List.of(new ElementRef("water_pipes", "CA")), session.selection());
        session.commands().undo();
        assertEquals(before, ProjectWriter.tablesOf(session.schema(), session.project()));
    }

    @Test
    void theDemandsOfADeletedCaseDoNotPassToEveryCase() {
        openSmallNetwork();

        session.edit(EDIT, edits -> edits.delete(List.of(row("water_cases", "night", LoadCase.class))));

        assertEquals(List.of("dayC"), ids("water_demands"));
    }

    @Test
    void theSelectionAndNamesakesFollowANewId() {
        openSmallNetwork();
        WaterPipe pipe = row("water_pipes", "AB", WaterPipe.class);
        session.selectRows(List.of(pipe));

        session.edit(EDIT, edits -> edits.rename(Map.of(pipe, "main")));

        assertEquals(List.of("main", "CA"), ids("water_sizing"));
        assertEquals(List.of(new ElementRef("water_pipes", "main")), session.selection());
    }

    @Test
    void anEditThatFailsOrChangesNothingLeavesNoStep() {
        openSmallNetwork();
        WaterNode node = row("water_nodes", "A", WaterNode.class);

        session.edit(EDIT, edits -> node.setGroundM(10.0));
        assertThrows(
                IllegalStateException.class,
                () -> session.edit(EDIT, edits -> {
                    node.setGroundM(99.0);
                    edits.delete(List.of(node));
                    throw new IllegalStateException();
                }));

        assertEquals(10, node.getGroundM());
        assertEquals(List.of("AB", "BC", "CA"), ids("water_pipes"));
        assertFalse(session.commands().canUndo());
        assertFalse(session.isStale());
    }

    @Test
    void listenersHearWhatAStepAndItsUndoChanged() {
        openSmallNetwork();
        WaterNode node = row("water_nodes", "A", WaterNode.class);
        Element label = TableSchema.of(ProjectPackage.Literals.LABEL_PLACE).create("key");
        List<ModelChange> heard = new ArrayList<>();
        SessionListener listener = new SessionListener() {
            @Override
            public void modelChanged(ModelChange change) {
                heard.add(change);
            }
        };
        session.addListener(listener);

        session.edit(EDIT, edits -> {
            node.setGroundM(11.0);
            edits.add(label);
        });
        session.commands().undo();
        session.removeListener(listener);

        assertEquals(
                List.of(
                        new ModelChange(Set.of(label), Set.of(), Set.of(node), false),
                        new ModelChange(Set.of(), Set.of(label), Set.of(node), false)),
                heard);
    }

    @Test
    void resultsAreStaleUntilThoseOfTheLastEditArrive() {
        open("examples/town");
        WaterPipe pipe = row("water_pipes", "1-16", WaterPipe.class);
        List<PipeResult> before = results().results(PipeResult.TABLE);

        for (double lengthM : List.of(600.0, 700.0, 800.0)) {
            session.edit(EDIT, edits -> pipe.setLengthM(lengthM));
        }
        assertTrue(session.isStale());

        Installation installation = session.installation();
        Calculation afresh = installation.pipeline().run(installation.snapshot(session.project()), Progress.SILENT);
        assertEquals(afresh.results(PipeResult.TABLE), results().results(PipeResult.TABLE));
        assertNotEquals(before, afresh.results(PipeResult.TABLE));
    }

    @Test
    void aCancelledCalculationStaysStaleUntilCalculate() {
        open("examples/town");
        session.edit(EDIT, edits -> row("water_pipes", "1-16", WaterPipe.class).setLengthM(600.0));

        session.cancelCalculation();
        Events.pause(200);

        assertTrue(session.isStale());
        assertFalse(
                Widgets.item(shell().getMenuBar(), "Calculate", "Adopt Chosen").isEnabled());
        Widgets.find(
                shell(), CLabel.class, label -> String.valueOf(label.getText()).contains("out of date"));
        robot.key(SWT.F5);
        assertTrue(results().refusal().isEmpty());
    }

    @Test
    void adoptLocksWhatWasChosenInOneStepAndKeepsTheDesign() {
        open("examples/town");
        WaterPipe pipe = row("water_pipes", "1-16", WaterPipe.class);
        Column diameter = TableSchema.of(pipe.eClass()).column("diameter_mm").orElseThrow();
        session.edit(EDIT, edits -> {
            edits.set(pipe, diameter, null);
            pipe.setInnerDiameterMm(null);
        });
        Calculation automatic = results();

        menu("Calculate", "Adopt Chosen Values");

        assertEquals(automatic.chosen(ElementRef.of(pipe), diameter), Optional.of(diameter.text(pipe)));
        List<NodeResult> adopted = results().results(NodeResult.TABLE);
        for (int i = 0; i < adopted.size(); i++) {
            assertEquals(
                    automatic.results(NodeResult.TABLE).get(i).headM(),
                    adopted.get(i).headM(),
                    0.001);
        }
        assertFalse(adopted.isEmpty());
        menu("Edit", "Undo: Adopt");
        assertEquals("", diameter.text(pipe));
    }

    @Test
    void theToolbarChoosesTheCaseAndAnEditKeepsIt() {
        open("examples/town");
        Combo cases = Widgets.find(shell(), Combo.class, combo -> combo.indexOf("fire") >= 0);

        cases.select(cases.indexOf("fire"));
        cases.notifyListeners(SWT.Selection, null);
        session.edit(EDIT, edits -> row("water_pipes", "1-16", WaterPipe.class).setLengthM(-1.0));
        assertTrue(results().refusal().isPresent());
        session.commands().undo();
        results();

        assertEquals("fire", session.caseId());
        assertEquals("fire", cases.getText());
    }

    @Test
    void theEditMenuActsOnTheActiveEditor() {
        openSmallNetwork();

        menu("Edit", "Select All");
        menu("Edit", "Delete");

        assertEquals(List.of(), ids("water_nodes"));
    }

    @Test
    void resetLayoutBringsBackWhatWasClosed() {
        Parts.page().hideView(Parts.page().findViewReference(WindowIds.PROPERTIES_VIEW));
        Parts.page().closeAllEditors(false);

        menu("View", "Reset Layout");

        assertTrue(Parts.page().isPartVisible(Parts.page().findView(WindowIds.PROPERTIES_VIEW)));
        assertEquals(2, Parts.page().getEditorReferences().length);
    }

    @Test
    void onlyHydraftsOwnMenusAreThere() {
        assertEquals(
                List.of("File", "Edit", "View", "Draw", "Calculate", "Help"), Widgets.labels(shell().getMenuBar()));
    }
}
