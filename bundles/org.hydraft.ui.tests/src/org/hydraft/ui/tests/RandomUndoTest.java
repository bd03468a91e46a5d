package org.hydraft.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.core.schema.Column;
import org.hydraft.core.schema.ProjectWriter;
import org.hydraft.core.schema.Projects;
import org.hydraft.core.schema.SettingsSchema;
import org.hydraft.core.schema.TableSchema;
import org.hydraft.core.text.Language;
import org.hydraft.core.text.Text;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.model.geometry.Polyline;
import org.hydraft.model.project.Element;
import org.hydraft.model.project.Link;
import org.hydraft.model.project.Node;
import org.hydraft.model.project.Project;
import org.hydraft.ui.network.canvas.PlanPart;
import org.hydraft.ui.network.edit.Clipping;
import org.hydraft.ui.network.edit.NetworkEdits;
import org.hydraft.ui.network.plan.NetworkTypes;
import org.hydraft.ui.network.plan.Snap;
import org.hydraft.ui.part.Parts;
import org.hydraft.ui.session.Edits;
import org.hydraft.ui.tests.support.WindowTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Any run of commands, undone, gives the saved file byte for byte; redone, it gives the same model. */
class RandomUndoTest extends WindowTest {
    private static final int COMMANDS = 80;

    @TempDir
    Path folder;

    private Random random;
    private PlanPart plan;

    @Test
    void onTheTown() throws IOException {
        open("examples/town");
        undoAndRedoAll(1);
    }

    @Test
    void onAnEmptyProject() throws IOException {
        undoAndRedoAll(2);
    }

    private void undoAndRedoAll(long seed) throws IOException {
        random = new Random(seed);
        plan = Parts.showEditor("org.hydraft.water.ui.plan").getAdapter(PlanPart.class);
        // The file after each step, so that every undo and redo is checked, and not only the last.
        List<String> history = new ArrayList<>(List.of(saved()));
        for (int i = 0; i < COMMANDS; i++) {
            Object last = session.commands().getUndoCommand();
            runOneCommand();
            if (session.commands().getUndoCommand() != last) {
                history.add(saved());
            }
            assertEquals(history.get(history.size() - 1), saved(), "A change without a step, at command " + i);
        }
        assertTrue(history.size() > COMMANDS / 2, "Too few commands changed anything");
        Project edited = EcoreUtil.copy(session.project());

        for (int step = history.size() - 2; step >= 0; step--) {
            session.commands().undo();
            assertEquals(history.get(step), saved(), "Undone to step " + step);
        }
        assertFalse(session.commands().canUndo());
        assertFalse(session.isDirty());
        for (int step = 1; step < history.size(); step++) {
            session.commands().redo();
            assertEquals(history.get(step), saved(), "Redone to step " + step);
        }
        assertTrue(EcoreUtil.equals(edited, session.project()));
        Project reopened = session.installation()
                .formats()
                .read(folder.resolve("step.hydraft"))
                .wholeProject();
        assertEquals(
                ProjectWriter.tablesOf(session.schema(), edited), ProjectWriter.tablesOf(session.schema(), reopened));
        assertEquals(
                List.of(),
                results().findings().stream()
                        .filter(finding -> finding.rule().equals(Calculation.BROKEN_SOLVER))
                        .map(finding -> finding.message().in(Language.EN))
                        .toList());
    }

    /** One character for each byte of the file. */
    private String saved() throws IOException {
        Path file = folder.resolve("step.hydraft");
        session.installation().formats().write(session.project(), file);
        return Files.readString(file, StandardCharsets.ISO_8859_1);
    }

    private void runOneCommand() {
        NetworkTypes types = plan.types();
        List<Node> nodes = types.nodesOf(session.project());
        List<Link<?>> links = types.linksOf(session.project());
        if (links.size() < 3) {
            onPlan(edits -> edits.draw(types.links().get(0), Snap.free(point()), List.of(), Snap.free(point())));
            return;
        }
        List<Consumer<NetworkEdits>> drawing = List.of(
                edits -> edits.draw(types.links().get(0), Snap.on(any(nodes)), List.of(point()), Snap.free(point())),
                edits -> edits.draw(types.links().get(0), Snap.on(any(nodes)), List.of(), Snap.on(any(nodes))),
                edits -> edits.nodeAt(middleOf(any(links))),
                edits -> edits.drop(any(nodes), Snap.on(any(nodes))),
                edits -> edits.drop(any(nodes), middleOf(any(links))),
                edits -> edits.move(some(plan.plan().elements()), random.nextInt(90), -random.nextInt(90)),
                edits -> edits.reverse(some(links)),
                edits -> edits.renumber(nodes, "N" + random.nextInt(1000) + ".", 1, random.nextBoolean()),
                edits -> edits.addArea(types.outlines().get(0), List.of(point(), point(), point())),
                edits -> edits.addMarker(any(types.markers()), any(nodes)),
                edits -> Clipping.of(some(plan.plan().elements()), plan.plan())
                        .ifPresent(copied -> edits.paste(copied, 35, 45)));
        List<Element> rows = Projects.rows(session.project(), Element.class);
        switch (random.nextInt(8)) {
            case 0 -> session.edit(Text.of("Delete"), edits -> edits.delete(some(rows)));
            case 1 ->
                session.edit(Text.of("Cells"), edits -> some(rows)
                        .forEach(row -> setAnyCell(
                                edits, row, TableSchema.of(row.eClass()).columns())));
            case 2 ->
                session.edit(Text.of("Setting"), edits -> {
                    SettingsSchema group = any(session.schema().settingsGroups());
                    setAnyCell(edits, edits.settings(group.settingsClass()), group.columns());
                });
            default -> onPlan(any(drawing));
        }
    }

    private void onPlan(Consumer<NetworkEdits> change) {
        plan.edit(Text.of("Draw"), change);
    }

    private void setAnyCell(Edits edits, EObject row, List<Column> columns) {
        Column column = any(columns);
        if (!column.isRequired() && random.nextBoolean()) {
            edits.set(row, column, null);
        } else if (column.kind() == Column.Kind.NUMBER && !column.isList()) {
            edits.set(row, column, random.nextInt(2000) / 10.0);
        } else if (column.kind() == Column.Kind.TEXT && !column.isList()) {
            edits.set(row, column, "<т" + random.nextInt(100_000) + "&>");
        }
    }

    private static Snap middleOf(Link<?> link) {
        List<PlanPoint> points = Polyline.of(link).points();
        PlanPoint middle = new PlanPoint(
                (points.get(0).xM() + points.get(1).xM()) / 2,
                (points.get(0).yM() + points.get(1).yM()) / 2);
        return new Snap(middle, Snap.Kind.LINK, Optional.of(link));
    }

    private PlanPoint point() {
        return new PlanPoint(random.nextInt(3000), random.nextInt(3000));
    }

    private <T> T any(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }

    private <T> List<T> some(List<T> items) {
        return Stream.generate(() -> any(items))
                .limit(1 + random.nextInt(3))
                .distinct()
                .toList();
    }
}
