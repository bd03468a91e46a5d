package org.hydraft.ui.views.content;

import java.util.List;

/** Stands in for a table that is not there, such as results that the last calculation did not give. */
public final class NoTable implements TableModel {

    @Override
    public List<Heading> headings() {
        return List.of();
    }

    @Override
    public int rowCount() {
        return 0;
    }

    @Override
    public Cell cell(int row, int column) {
        return Cell.BLANK;
    }

    @Override
    public Object keyOf(int row) {
        return row;
    }
}
