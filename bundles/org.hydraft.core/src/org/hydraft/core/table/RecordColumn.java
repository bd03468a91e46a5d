package org.hydraft.core.table;

import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Names;
import org.hydraft.core.text.Text;
import org.hydraft.core.text.Unit;

/** A component of a record, seen as a column. Result tables and catalogues are described by their records alone. */
public final class RecordColumn {
    private final RecordComponent component;
    private final Method accessor;
    private final String table;
    private final String name;

    private RecordColumn(String table, RecordComponent component) {
        this.component = component;
        this.accessor = component.getAccessor();
        this.table = table;
        this.name = Names.columnOf(component.getName());
        accessor.setAccessible(true);
    }

    public static List<RecordColumn> of(String table, Class<? extends Record> type) {
        return Arrays.stream(type.getRecordComponents())
                .map(component -> new RecordColumn(table, component))
                .toList();
    }

    public String name() {
        return name;
    }

    public Class<?> type() {
        return component.getType();
    }

    public boolean isNumber() {
        return type() == double.class || type() == int.class || Number.class.isAssignableFrom(type());
    }

    public Unit unit() {
        return isNumber() ? Unit.ofColumn(name) : Unit.NONE;
    }

    /** From the texts beside the record, under {@code table.column} or {@code column}. */
    public Text label() {
        return Messages.of(component.getDeclaringRecord())
                .find(table + "." + name, name)
                .orElse(Text.of(name));
    }

    /** The word for a code in its cells, from the texts beside the record, under {@code column.code}. */
    public Optional<Text> wordFor(String code) {
        return Messages.of(component.getDeclaringRecord()).find(table + "." + name + "." + code, name + "." + code);
    }

    /** Null where the value does not apply. */
    public @Nullable Object value(Record row) {
        try {
            return accessor.invoke(row);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
