package org.hydraft.ui.views.range;

import java.util.List;
import java.util.Optional;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.ui.views.content.BadEntries;
import org.hydraft.ui.views.content.Cell;
import org.hydraft.ui.views.content.Edit;
import org.hydraft.ui.views.content.Entry;
import org.hydraft.ui.views.content.Figure;
import org.hydraft.ui.views.content.Heading;
import org.hydraft.ui.views.content.Options;
import org.hydraft.ui.views.content.TableModel;

/** The rows of a table that are shown, in the order in which they are. */
public final class ArrangedTable implements TableModel {
    private final TableModel whole;
    private final int[] rows;

    ArrangedTable(TableModel whole, int[] rows) {
        this.whole = whole;
        this.rows = rows;
    }

    public TableModel whole() {
        return whole;
    }

    private int inWhole(int row) {
        return row < rows.length ? rows[row] : whole.rowCount() + row - rows.length;
    }

    @Override
    public List<Heading> headings() {
        return whole.headings();
    }

    @Override
    public int rowCount() {
        return rows.length;
    }

    /** Blank past the last row, where a new one is typed. */
    @Override
    public Cell cell(int row, int column) {
        return row < rows.length ? whole.cell(rows[row], column) : Cell.BLANK;
    }

    @Override
    public Object keyOf(int row) {
        return whole.keyOf(rows[row]);
    }

    @Override
    public Optional<ElementRef> elementOf(int row) {
        return row < rows.length ? whole.elementOf(rows[row]) : Optional.empty();
    }

    @Override
    public Optional<Figure> figureAt(int row, int column) {
        return row < rows.length ? whole.figureAt(rows[row], column) : Optional.empty();
    }

    @Override
    public boolean isEditable(int row, int column) {
        return whole.isEditable(inWhole(row), column);
    }

    @Override
    public boolean hasOptions(int row, int column) {
        return whole.hasOptions(inWhole(row), column);
    }

    @Override
    public Options optionsAt(int row, int column) {
        return whole.optionsAt(inWhole(row), column);
    }

    @Override
    public int spareRows() {
        return whole.spareRows();
    }

    @Override
    public Edit enter(List<Entry> entries, boolean decimalComma) throws BadEntries {
        return whole.enter(
                entries.stream()
                        .map(entry -> new Entry(inWhole(entry.row()), entry.column(), entry.text()))
                        .toList(),
                decimalComma);
    }

    @Override
    public Edit remove(List<Integer> removed) throws BadEntries {
        return whole.remove(removed.stream().map(this::inWhole).toList());
    }
}
