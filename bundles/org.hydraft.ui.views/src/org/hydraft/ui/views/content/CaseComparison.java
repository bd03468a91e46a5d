package org.hydraft.ui.views.content;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.results.ResultTable;

/** A result table with one row to an element, and its cases side by side. */
public final class CaseComparison implements TableModel {
    private final ProjectState state;
    private final ResultTable<?> table;
    private final List<ResultIndex.RowKey> keys;
    private final List<ResultColumn> columns;
    private final List<Heading> headings = new ArrayList<>();

    public CaseComparison(ProjectState state, ResultTable<?> table) {
        ResultIndex index = state.figures().index(table);
        this.state = state;
        this.table = table;
        this.keys = index.keys().stream().distinct().toList();
        this.columns = ResultColumn.of(index, index.cases(), state);
        headings.add(ResultColumn.headingOf(table.name(), table.columns().get(0), ""));
        columns.forEach(column -> headings.add(column.heading()));
    }

    @Override
    public List<Heading> headings() {
        return headings;
    }

    @Override
    public int rowCount() {
        return keys.size();
    }

    @Override
    public Cell cell(int row, int column) {
        return column == 0
                ? ResultColumn.cellOf(keys.get(row).id(), table.columns().get(0), state)
                : columns.get(column - 1).cell(keys.get(row), state);
    }

    @Override
    public Object keyOf(int row) {
        return keys.get(row);
    }

    @Override
    public Optional<ElementRef> elementOf(int row) {
        return Optional.of(ResultRows.elementOf(table, keys.get(row).id()));
    }
}
