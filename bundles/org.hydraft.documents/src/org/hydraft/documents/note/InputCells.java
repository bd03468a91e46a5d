package org.hydraft.documents.note;

import java.util.Optional;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.core.schema.Column;
import org.hydraft.core.schema.TableSchema;
import org.hydraft.core.text.Text;
import org.hydraft.core.text.Unit;
import org.hydraft.model.project.Element;

/** A column of an input table as the note prints it. */
record InputCells(Column column) {
    static InputCells of(TableSchema table, String name) {
        return new InputCells(
                table.column(name).orElseThrow(() -> new IllegalArgumentException(table.name() + " has no " + name)));
    }

    Text heading() {
        return column.unit().heading(column.label());
    }

    /** Empty unless it holds numbers. */
    Optional<Unit> unit() {
        return column.kind() == Column.Kind.NUMBER || column.kind() == Column.Kind.INTEGER
                ? Optional.of(column.unit())
                : Optional.empty();
    }

    /** What was given, else what was chosen, else the default. */
    Text text(Element row, Calculation calculation) {
        String given = column.text(row);
        String text =
                given.isEmpty() ? calculation.chosen(ElementRef.of(row), column).orElse(column.defaultText()) : given;
        if (unit().isPresent()) {
            return language -> text.replace('.', language.decimalMark());
        }
        if (column.kind() == Column.Kind.CHOICE || !column.choices().isEmpty()) {
            return column.labelOf(text);
        }
        return Text.of(column.isList() || column.kind() == Column.Kind.VALUE ? text.replace(";", "; ") : text);
    }
}
