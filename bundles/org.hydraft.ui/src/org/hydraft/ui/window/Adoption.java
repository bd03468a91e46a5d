package org.hydraft.ui.window;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.results.Choice;
import org.hydraft.core.schema.CellParser;
import org.hydraft.core.schema.Column;
import org.hydraft.core.schema.Projects;
import org.hydraft.core.schema.TableSchema;
import org.hydraft.core.table.BadValue;
import org.hydraft.core.text.Messages;
import org.hydraft.ui.part.Parts;
import org.hydraft.ui.session.Session;

/** Copies the values that Hydraft chose into the model, which locks them. */
final class Adoption {
    private final Session session;
    private final Predicate<ElementRef> wanted;

    private record Cell(EObject row, Column column, Choice choice) {}

    Adoption(Session session, Predicate<ElementRef> wanted) {
        this.session = session;
        this.wanted = wanted;
    }

    /** Stale choices belong to another design, so they are never adopted. */
    private Stream<Cell> cells() {
        return session.calculation().filter(last -> !session.isStale()).stream()
                .flatMap(calculation -> calculation.choices().stream())
                .filter(choice ->
                        wanted.test(choice.element()) && !choice.text().isEmpty())
                .flatMap(choice -> cellOf(choice).stream())
                .filter(cell -> !cell.row().eIsSet(cell.column().feature()));
    }

    private Optional<Cell> cellOf(Choice choice) {
        ElementRef element = choice.element();
        if (element.table().equals(ElementRef.SETTINGS)) {
            return session.schema()
                    .setting(element.id())
                    .map(column -> new Cell(Projects.settings(session.project(), column.owner()), column, choice));
        }
        return session.find(element).flatMap(row -> TableSchema.of(row.eClass())
                .column(choice.column())
                .map(column -> new Cell(row, column, choice)));
    }

    boolean isPossible() {
        return cells().findAny().isPresent();
    }

    void adopt() {
        List<Cell> cells = cells().toList();
        CellParser parser = new CellParser(session.index(), false);
        Messages texts = Messages.of(Adoption.class);
        session.edit(texts.text("adopt.step"), edits -> {
            for (Cell cell : cells) {
                try {
                    edits.set(
                            cell.row(),
                            cell.column(),
                            parser.parse(cell.column(), cell.choice().text()));
                } catch (BadValue e) {
                    throw Refusal.badInput(
                            Fault.of(cell.choice().element(), cell.column().name(), e.reason()));
                }
            }
        });
        Parts.say(texts.text("adopt.done", cells.size()));
    }
}
