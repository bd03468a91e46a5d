package org.hydraft.sewer.sheets.set;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.results.ResultTable;
import org.hydraft.core.table.RecordColumn;
import org.hydraft.core.text.Text;
import org.hydraft.drawing.block.SheetTable;
import org.hydraft.drawing.display.Align;
import org.hydraft.drawing.display.Decimals;

/** A table on a sheet, described column by column. */
final class Columns<R> {
    private static final double ROW_MM = 6;

    private final SheetTable table;
    private final List<Function<R, Text>> cells = new ArrayList<>();

    Columns(Text title, double headMm) {
        table = new SheetTable(title).heights(headMm, ROW_MM);
    }

    /** The label of a column of results, with its unit. */
    static Text heading(ResultTable<?> results, String name) {
        RecordColumn column = results.column(name).orElseThrow();
        return column.unit().heading(column.label());
    }

    Columns<R> text(Text heading, double widthMm, Function<R, Text> cell) {
        table.column(heading, widthMm, Align.CENTRE);
        cells.add(cell);
        return this;
    }

    Columns<R> number(Text heading, double widthMm, int decimals, ToDoubleFunction<R> figure) {
        return text(heading, widthMm, row -> Decimals.fixed(figure.applyAsDouble(row), decimals));
    }

    /** Over that many of the columns last added. */
    Columns<R> group(Text heading, int count) {
        table.group(heading, count);
        return this;
    }

    void add(ElementRef element, R row) {
        table.row(element, cells.stream().map(cell -> cell.apply(row)).toList());
    }

    SheetTable table() {
        return table;
    }
}
