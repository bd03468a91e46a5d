package org.hydraft.ui.views.content;

import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.results.ResultTable;
import org.hydraft.core.schema.Column;
import org.hydraft.core.schema.TableSchema;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;

/** Names elements and tables by their labels. */
public final class ElementNames {
    private ElementNames() {}

    public static Text of(ProjectState state, ElementRef element) {
        if (element.table().equals(ElementRef.SETTINGS)) {
            return state.schema().setting(element.id()).map(Column::label).orElse(Text.of(element.id()));
        }
        Text table = ofTable(state, element.table());
        return element.id().isEmpty() ? table : Messages.of(ElementNames.class).text("oneOf", table, element.id());
    }

    /** An input table, a catalogue or a result table. */
    public static Text ofTable(ProjectState state, String name) {
        return state.schema()
                .table(name)
                .map(TableSchema::label)
                .or(() -> state.schema().catalogue(name).map(CatalogueTable::labelOf))
                .or(() -> state.figures().table(name).map(ResultTable::label))
                .orElse(Text.of(name));
    }
}
