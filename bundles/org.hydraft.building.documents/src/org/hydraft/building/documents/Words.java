package org.hydraft.building.documents;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.hydraft.building.model.Scope;
import org.hydraft.building.sheets.CalculationTable;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.table.RecordColumn;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.documents.note.Note;
import org.hydraft.documents.note.NoteTable;
import org.hydraft.model.project.Element;

/** What the chapters share. */
final class Words {
    static final Messages TEXTS = Messages.of(Words.class);

    private Words() {}

    static Text say(String key, Object... arguments) {
        return TEXTS.text(key, arguments);
    }

    /** @param introduction the key of a sentence that takes the table's number */
    static void print(Note note, CalculationTable table, String introduction) {
        NoteTable<Record> printed = NoteTable.of(table.title(), List.<Record>copyOf(table.rows()));
        for (RecordColumn column : table.columns()) {
            if (column.isNumber()) {
                printed.number(column.label(), CalculationTable.unit(column), row -> (Number) column.value(row));
            } else {
                printed.text(column.label(), row -> CalculationTable.cell(column, row));
            }
        }
        note.table(printed, say(introduction, note.nextTable()));
    }

    /** The steps of a topic that are about the building or section as a whole. */
    static void steps(Note note, String topic, Scope<?> scope) {
        note.steps(step -> step.topic().equals(topic) && step.element().equals(scope.element()), false);
    }

    /** The steps of a topic that are about some rows. */
    static void steps(Note note, String topic, List<? extends Element> rows) {
        Set<ElementRef> wanted = rows.stream().map(ElementRef::of).collect(Collectors.toSet());
        note.steps(step -> step.topic().equals(topic) && wanted.contains(step.element()), true);
    }
}
