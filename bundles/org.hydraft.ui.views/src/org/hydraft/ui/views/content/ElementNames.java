package org.hydraft.ui.views.content;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.results.ResultTable;
import org.hydraft.core.schema.Column;
import org.hydraft.core.schema.TableSchema;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;

/** Names elements and tables by their labels. */
public final class ElementNames {
    private static final Pattern FILE_NAME =
            Pattern.compile("(?<![\\w“«/.-])(?:[a-z_]+\\.)?[a-z]+(?:_[a-z0-9]+)+(?![\\w”»/-]|\\.\\w)");

    private ElementNames() {}

    public static Text of(ProjectState state, ElementRef element) {
        if (element.table().equals(ElementRef.SETTINGS)) {
            return state.schema().setting(element.id()).map(Column::label).orElse(Text.of(element.id()));
        }
        Text table = ofTable(state, element.table());
        return element.id().isEmpty() ? table : Messages.of(ElementNames.class).text("oneOf", table, element.id());
    }

    /** Puts labels in place of the names that files use, since the window shows those nowhere. Quoted words stay. */
    static Text reworded(ProjectState state, String table, Text message) {
        return language -> FILE_NAME
                .matcher(message.in(language))
                .replaceAll(name -> Matcher.quoteReplacement(labelOf(state, table, name.group())
                        .map(label -> Messages.of(ElementNames.class)
                                .text("quoted", label)
                                .in(language))
                        .orElse(name.group())));
    }

    private static Optional<Text> labelOf(ProjectState state, String table, String name) {
        if (state.hasTable(name)) {
            return Optional.of(ofTable(state, name));
        }
        String[] parts = name.split("\\.");
        return state.schema()
                .setting(name)
                .or(() -> state.schema()
                        .table(parts.length > 1 ? parts[0] : table)
                        .flatMap(owner -> owner.column(parts[parts.length - 1])))
                .map(Column::label);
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
