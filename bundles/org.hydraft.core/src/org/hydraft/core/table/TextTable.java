package org.hydraft.core.table;

import java.util.ArrayList;
import java.util.List;
import org.hydraft.core.fault.Origin;

/**
 * A table as it was read or is to be written.
 *
 * @param file where it was read from, for messages
 * @param decimalComma whether a comma in a number is known to be the decimal mark
 */
public record TextTable(String name, String file, List<String> columns, List<Row> rows, boolean decimalComma) {
    /** @param number as an editor or a spreadsheet counts it */
    public record Row(int number, List<String> cells) {
        /** Empty for a column that the row or the table lacks. */
        public String cell(int index) {
            return index >= 0 && index < cells.size() ? cells.get(index) : "";
        }
    }

    /** A table that comes from no file. */
    public static TextTable of(String name, List<String> columns, List<? extends List<String>> cells) {
        List<Row> rows = new ArrayList<>();
        cells.forEach(row -> rows.add(new Row(rows.size() + 2, List.copyOf(row))));
        return new TextTable(name, "", List.copyOf(columns), rows, false);
    }

    /** The index of a column, whatever the case of its heading; -1 if there is none. */
    public int indexOf(String column) {
        for (int i = 0; i < columns.size(); i++) {
            if (columns.get(i).equalsIgnoreCase(column)) {
                return i;
            }
        }
        return -1;
    }

    public Origin originOf(Row row) {
        return new Origin(file, row.number());
    }
}
