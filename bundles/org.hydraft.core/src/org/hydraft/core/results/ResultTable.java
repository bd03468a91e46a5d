package org.hydraft.core.results;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.hydraft.core.table.RecordColumn;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;

/**
 * A table of results. The components of its record are its columns: {@code flowLps} is {@code flow_lps}, and
 * {@code caseId} is {@code case}. The first is {@code id}. A value that does not apply is null.
 */
public final class ResultTable<R extends Record> {
    private final String name;
    private final Class<R> rowType;
    private final String about;
    private final List<String> alsoAbout;
    private final List<RecordColumn> columns;

    /** @param about the input table whose ids its rows have; empty if there is none */
    public ResultTable(String name, Class<R> rowType, String about) {
        this(name, rowType, about, List.of());
    }

    /** @param alsoAbout further input tables that some rows are about; no id stands in two of them */
    public ResultTable(String name, Class<R> rowType, String about, List<String> alsoAbout) {
        this.alsoAbout = List.copyOf(alsoAbout);
        this.name = name;
        this.rowType = rowType;
        this.about = about;
        this.columns = RecordColumn.of(name, rowType);
        if (columns.isEmpty() || !columns.get(0).name().equals("id")) {
            throw new IllegalArgumentException("The first column of " + name + " is not id");
        }
    }

    public String name() {
        return name;
    }

    public Class<R> rowType() {
        return rowType;
    }

    public String about() {
        return about;
    }

    public boolean isAbout(String inputTable) {
        return about.equals(inputTable) || alsoAbout.contains(inputTable);
    }

    /** From the texts beside the record, under the name of the table. */
    public Text label() {
        return Messages.of(rowType).find(name).orElse(Text.of(name));
    }

    public List<RecordColumn> columns() {
        return columns;
    }

    public Optional<RecordColumn> column(String columnName) {
        return columns.stream()
                .filter(column -> column.name().equals(columnName))
                .findFirst();
    }

    public String idOf(Record row) {
        return String.valueOf(columns.get(0).value(row));
    }

    /** Empty in a table without cases. */
    public String caseOf(Record row) {
        return column("case")
                .map(column -> Objects.toString(column.value(row), ""))
                .orElse("");
    }
}
