package org.hydraft.ui.views.content;

import java.util.List;
import java.util.Optional;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.results.ResultTable;
import org.hydraft.core.table.RecordColumn;

/** A result table as the solver wrote it: one row to an element and a case. */
public final class ResultRows implements TableModel {
    private final ProjectState state;
    private final ResultTable<?> table;
    private final ResultIndex index;
    private final List<Heading> headings;

    public ResultRows(ProjectState state, ResultTable<?> table) {
        this.state = state;
        this.table = table;
        this.index = state.figures().index(table);
        this.headings = table.columns().stream()
                .map(column -> ResultColumn.headingOf(table.name(), column, ""))
                .toList();
    }

    static ElementRef elementOf(ResultTable<?> table, String id) {
        return new ElementRef(table.about().isEmpty() ? table.name() : table.about(), id);
    }

    @Override
    public List<Heading> headings() {
        return headings;
    }

    @Override
    public int rowCount() {
        return index.rows().size();
    }

    @Override
    public Cell cell(int row, int column) {
        RecordColumn shown = table.columns().get(column);
        return ResultColumn.cellOf(shown.value(index.rows().get(row)), shown, state);
    }

    @Override
    public Object keyOf(int row) {
        return List.of(index.keys().get(row), caseOf(row));
    }

    private String caseOf(int row) {
        return table.caseOf(index.rows().get(row));
    }

    @Override
    public Optional<ElementRef> elementOf(int row) {
        return Optional.of(elementOf(table, index.keys().get(row).id()));
    }

    @Override
    public Optional<Figure> figureAt(int row, int column) {
        return elementOf(row)
                .map(element -> new Figure(
                        element,
                        caseOf(row),
                        headings.get(column).name(),
                        cell(row, column).number()));
    }
}
