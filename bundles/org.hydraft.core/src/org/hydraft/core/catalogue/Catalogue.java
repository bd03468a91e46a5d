package org.hydraft.core.catalogue;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.fault.Origin;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.table.BadValue;
import org.hydraft.core.table.Cells;
import org.hydraft.core.table.Csv;
import org.hydraft.core.table.Encodings;
import org.hydraft.core.table.RecordColumn;
import org.hydraft.core.table.TextTable;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;

/**
 * A catalogue. Its rows are records whose components are its columns: {@code double} and {@code int} are required,
 * {@code Double} and {@code Integer} are null when empty, and a {@code String} may be empty. The built-in rows are in
 * {@code NAME.csv} beside the record's class.
 */
public record Catalogue<R extends Record>(String name, Class<R> rowType) {
    private static final Messages TEXTS = Messages.of(Catalogue.class);

    public List<RecordColumn> columns() {
        return RecordColumn.of(name, rowType);
    }

    /** From the texts beside the record, under the name of the catalogue. */
    public Text label() {
        return Messages.of(rowType).find(name).orElse(Text.of(name));
    }

    /** The rows that come with Hydraft. */
    public List<R> builtIn() {
        try (InputStream file = rowType.getResourceAsStream(name + ".csv")) {
            if (file == null) {
                throw new IllegalStateException("There is no " + name + ".csv beside " + rowType.getName());
            }
            return bind(Csv.read(name, name + ".csv", Encodings.decode(file.readAllBytes())));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** @throws Refusal with every cell that is wrong */
    public List<R> bind(TextTable table) {
        List<RecordColumn> columns = columns();
        Refusal.ifAny(layoutFaults(table, columns));
        List<Fault> faults = new ArrayList<>();
        List<Object[]> values = new ArrayList<>();
        for (TextTable.Row row : table.rows()) {
            Object[] cells = new Object[columns.size()];
            for (int i = 0; i < cells.length; i++) {
                RecordColumn column = columns.get(i);
                try {
                    cells[i] = parse(column, row.cell(table.indexOf(column.name())), table.decimalComma());
                } catch (BadValue e) {
                    faults.add(new Fault(table.originOf(row), ElementRef.wholeTable(name), column.name(), e.reason()));
                }
            }
            values.add(cells);
        }
        Refusal.ifAny(faults);
        return values.stream().map(this::create).toList();
    }

    /** A column that is left out would silently read as empty, so only the note may be. */
    private List<Fault> layoutFaults(TextTable table, List<RecordColumn> columns) {
        Origin file = new Origin(table.file(), 0);
        if (table.rows().isEmpty()) {
            return List.of(new Fault(file, ElementRef.wholeTable(name), "", TEXTS.text("noRows")));
        }
        return columns.stream()
                .filter(column ->
                        table.indexOf(column.name()) < 0 && !column.name().equals("note"))
                .map(column -> new Fault(file, ElementRef.wholeTable(name), column.name(), TEXTS.text("noColumn")))
                .toList();
    }

    /** The value of one cell; null for an empty one that may be so. */
    public static @Nullable Object parse(RecordColumn column, String cell, boolean decimalComma) throws BadValue {
        Class<?> type = column.type();
        if (type == String.class) {
            return cell;
        }
        if (cell.isEmpty()) {
            if (type.isPrimitive()) {
                throw new BadValue(TEXTS.text("emptyCell"));
            }
            return null;
        }
        if (type == int.class || type == Integer.class) {
            return Cells.integer(cell, decimalComma);
        }
        if (column.isNumber()) {
            return Cells.number(cell, decimalComma);
        }
        return Cells.yesOrNo(cell);
    }

    private R create(Object[] cells) {
        try {
            Constructor<R> constructor = rowType.getDeclaredConstructor(Arrays.stream(rowType.getRecordComponents())
                    .map(RecordComponent::getType)
                    .toArray(Class<?>[]::new));
            constructor.setAccessible(true);
            return constructor.newInstance(cells);
        } catch (InvocationTargetException e) {
            // A row's constructor may refuse values that cannot be right.
            if (e.getCause() instanceof Refusal refusal) {
                throw refusal;
            }
            throw new IllegalStateException(e.getCause());
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
